"use client";

import { Check } from "lucide-react";
import Link from "next/link";
import { DropdownMenu } from "radix-ui";
import { type ReactElement, startTransition } from "react";
import { setMode, useMode } from "@/components/ui/use-mode";
import { type Mode, MODES } from "@/lib/routing/mode";
import { MENU_ITEM } from "./section-nav";

const MODE_LABELS = { light: "Light", dark: "Dark", system: "System" };

interface Props {
  mode: Mode;
  signOut: () => Promise<void>;
  link?: { returnUrl: string | null };
}

/** The far end of the top bar, as items of its menu. */
export function AccountItems({ mode, signOut, link }: Props): ReactElement {
  return (
    <>
      <DropdownMenu.RadioGroup
        aria-label="Colour mode"
        value={useMode(mode)}
        className="mb-1 border-b pb-1 not-first:mt-1 not-first:border-t not-first:pt-1"
      >
        {MODES.map((value) => (
          <DropdownMenu.RadioItem
            key={value}
            value={value}
            onSelect={() => setMode(value)}
            className={MENU_ITEM}
          >
            {MODE_LABELS[value]}
            <DropdownMenu.ItemIndicator>
              <Check className="size-4" aria-hidden />
            </DropdownMenu.ItemIndicator>
          </DropdownMenu.RadioItem>
        ))}
      </DropdownMenu.RadioGroup>
      {!link && (
        <DropdownMenu.Item asChild className={MENU_ITEM}>
          <Link href="/account" prefetch={false}>
            Your account
          </Link>
        </DropdownMenu.Item>
      )}
      {link?.returnUrl && (
        <DropdownMenu.Item asChild className={MENU_ITEM}>
          <a href={link.returnUrl}>
            <span className="truncate">Back to {new URL(link.returnUrl).hostname}</span>
          </a>
        </DropdownMenu.Item>
      )}
      <DropdownMenu.Item onSelect={() => startTransition(signOut)} className={MENU_ITEM}>
        Sign out
      </DropdownMenu.Item>
    </>
  );
}
