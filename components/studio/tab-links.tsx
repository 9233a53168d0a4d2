"use client";

import clsx from "clsx";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactElement } from "react";

export interface TabLink {
  href: string;
  label: string;
}

/** The link that matches most of the path. */
export function useCurrentLink(links: TabLink[]): TabLink | undefined {
  const path = `${usePathname()}/`;
  return links
    .filter(({ href }) => path.startsWith(`${href}/`))
    .sort((a, b) => b.href.length - a.href.length)[0];
}

/** Links to sibling pages. */
export function TabLinks({ label, links }: { label: string; links: TabLink[] }): ReactElement {
  const current = useCurrentLink(links);
  return (
    <nav aria-label={label} className="flex min-w-0 overflow-x-auto [scrollbar-width:none]">
      {links.map((link) => (
        <Link
          key={link.href}
          href={link.href}
          prefetch={false}
          aria-current={link === current ? "page" : undefined}
          className={clsx(
            "flex h-11 items-center border-b-2 border-transparent px-3 text-sm font-medium",
            "whitespace-nowrap text-text-muted -outline-offset-2 hover:text-text",
            "aria-[current]:border-text aria-[current]:text-text",
          )}
        >
          {link.label}
        </Link>
      ))}
    </nav>
  );
}
