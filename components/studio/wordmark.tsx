"use client";

import clsx from "clsx";
import { createContext, type ReactElement, type ReactNode, use } from "react";
import type { StudioBrand } from "@/lib/schemas/studio";

const BrandContext = createContext<StudioBrand>({ name: "" });

/** A context, because the error page shows the wordmark too and can load nothing. */
export function StudioBrandProvider(props: {
  brand: StudioBrand;
  children: ReactNode;
}): ReactElement {
  return <BrandContext value={props.brand}>{props.children}</BrandContext>;
}

export function Wordmark({ isLarge }: { isLarge?: boolean }): ReactElement {
  const { name, logo, icons } = use(BrandContext);
  const size = clsx(
    "shrink-0 object-contain",
    isLarge ? "h-9 max-w-56" : "h-6 max-w-32 sm:max-w-40",
  );
  return (
    <span className="flex max-w-full items-center gap-2 font-semibold tracking-tight">
      {logo ? (
        <>
          <img src={logo.light} alt="" className={`${size} dark:hidden`} />
          <img src={logo.dark} alt="" className={`${size} hidden dark:block`} />
        </>
      ) : (
        <img
          src={icons?.icon ?? "/icon.svg"}
          alt=""
          width={24}
          height={24}
          className="rounded-[6px] dark:invert"
        />
      )}
      <span className={logo?.isWide ? "sr-only" : clsx("truncate", !isLarge && "max-w-56")}>
        {name}
      </span>
    </span>
  );
}
