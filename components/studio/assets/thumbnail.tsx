import clsx from "clsx";
import { ImageIcon } from "lucide-react";
import type { ReactElement } from "react";
import { ASSET_BASE, sizedCopies, sizedName } from "@/lib/theme/asset-name";

/** Sharp at twice the size of the largest thumbnail. */
const WIDTH = 360;

export function thumbnailUrl(partner: string, name: string): string {
  const copy = sizedCopies(name).find(({ width }) => width >= WIDTH);
  return `/preview/${partner}${ASSET_BASE}/${copy ? sizedName(copy) : name}`;
}

export function Thumbnail(props: {
  partner: string;
  name?: string | null;
  className: string;
}): ReactElement {
  const frame = clsx(
    "aspect-[16/10] shrink-0 rounded-md border bg-background-alt",
    props.className,
  );
  return props.name ? (
    <img
      alt=""
      loading="lazy"
      className={clsx(frame, "object-cover")}
      src={thumbnailUrl(props.partner, props.name)}
    />
  ) : (
    <div className={clsx(frame, "grid place-items-center text-text-muted")}>
      <ImageIcon className="size-4" aria-hidden />
    </div>
  );
}
