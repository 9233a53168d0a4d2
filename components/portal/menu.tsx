import type { ReactElement } from "react";
import { href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";

export function Menu({ portal, path }: { portal: Portal; path?: string }): ReactElement {
  const pages = portal.content.pages.filter((page) => page.inMenu);
  const entries = [{ slug: "", title: "Home" }, ...pages];
  return (
    <nav aria-label="Main">
      <ul data-part="menu">
        {entries.map(({ slug, title }) => (
          <li key={slug}>
            <a
              data-part="menu-link"
              href={href(portal, `/${slug}`)}
              aria-current={path === `/${slug}` ? "page" : undefined}
            >
              {title}
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
