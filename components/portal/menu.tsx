import type { ReactElement } from "react";
import { translator } from "@/lib/i18n/translator";
import { href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";

export function Menu({ portal, path }: { portal: Portal; path?: string }): ReactElement {
  const t = translator(portal);
  const pages = portal.content.pages.filter((page) => page.inMenu);
  const entries = [{ slug: "", title: t("home") }, ...pages];
  return (
    <nav aria-label={t("menuLabel")}>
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
