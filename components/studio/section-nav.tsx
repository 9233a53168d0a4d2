"use client";

import { Check, ChevronDown, Menu } from "lucide-react";
import Link from "next/link";
import { DropdownMenu } from "radix-ui";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { type TabLink, TabLinks, useCurrentLink } from "./tab-links";

interface Props {
  label: string;
  links: TabLink[];
  /** Folds into an icon, rather than into the current page's name. */
  iconOnly?: boolean;
}

/** Tabs where they fit, and otherwise a menu, which hides none of them off the screen's edge. */
export function SectionNav({ label, links, iconOnly }: Props): ReactElement {
  const current = useCurrentLink(links);
  return (
    <>
      <div className="min-w-0 max-lg:hidden">
        <TabLinks label={label} links={links} />
      </div>
      <DropdownMenu.Root modal={false}>
        <DropdownMenu.Trigger asChild>
          {iconOnly ? (
            <Button variant="ghost" size="icon" aria-label="Menu" className="order-last lg:hidden">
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
                  className="flex h-10 items-center justify-between rounded-md px-3 text-sm -outline-offset-2 aria-[current]:font-medium data-highlighted:bg-surface-hover"
                >
                  {link.label}
                  {link === current && <Check className="size-4" aria-hidden />}
                </Link>
              </DropdownMenu.Item>
            ))}
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
    </>
  );
}
