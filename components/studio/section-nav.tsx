"use client";

import clsx from "clsx";
import { Check, ChevronDown, Menu } from "lucide-react";
import Link from "next/link";
import { DropdownMenu } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { type TabLink, TabLinks, useCurrentLink } from "./tab-links";

export const MENU_ITEM =
  "flex h-10 cursor-pointer items-center justify-between rounded-md px-3 text-sm -outline-offset-2 aria-[current]:font-medium data-highlighted:bg-surface-hover";

interface Props {
  label: string;
  links: TabLink[];
  /** Folds into an icon, rather than into the current page's name. */
  iconOnly?: boolean;
  /** More items for the menu: what a phone has no room for beside it. */
  children?: ReactNode;
}

/** Tabs where they fit, and otherwise a menu, which hides none of them off the screen's edge. */
export function SectionNav({ label, links, iconOnly, children }: Props): ReactElement {
  const current = useCurrentLink(links);
  return (
    <>
      {links.length > 0 && (
        <div className="min-w-0 max-lg:hidden">
          <TabLinks label={label} links={links} />
        </div>
      )}
      <DropdownMenu.Root modal={false}>
        <DropdownMenu.Trigger asChild>
          {iconOnly ? (
            <Button
              variant="ghost"
              size="icon"
              aria-label="Menu"
              className={clsx(
                "order-last max-sm:-mr-1 max-sm:ml-auto",
                links.length > 0 ? "lg:hidden" : "sm:hidden",
              )}
            >
              <Menu />
            </Button>
          ) : (
            <Button size="sm" className="lg:hidden">
              {current?.label ?? "Go to"} <ChevronDown />
            </Button>
          )}
        </DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content
            align="start"
            sideOffset={6}
            collisionPadding={12}
            className="z-40 max-h-(--radix-dropdown-menu-content-available-height) w-52 overflow-y-auto rounded-lg border bg-surface p-1 shadow-lg outline-none"
          >
            {links.map((link) => (
              <DropdownMenu.Item key={link.href} asChild>
                <Link
                  href={link.href}
                  prefetch={false}
                  aria-current={link === current ? "page" : undefined}
                  className={MENU_ITEM}
                >
                  {link.label}
                  {link === current && <Check className="size-4" aria-hidden />}
                </Link>
              </DropdownMenu.Item>
            ))}
            {children}
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
    </>
  );
}
