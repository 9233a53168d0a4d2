import type { ReactElement } from "react";
import { translator } from "@/lib/i18n/translator";
import { href } from "@/lib/portal/links";
import { menuWidths, overflowCss } from "@/lib/portal/menu-fit";
import type { Portal } from "@/lib/portal/portal";

const OVERFLOW_ID = "menu_overflow";

/** In the header, each page is listed twice, and CSS shows it in the row or behind "More". */
export function Menu({ portal, path }: { portal: Portal; path?: string }): ReactElement {
  const t = translator(portal);
  const pages = portal.content.pages.filter((page) => page.inMenu);
  const entries = [{ slug: "", title: t("home") }, ...pages];
  const canOverflow = portal.settings.layout.sidebar === "none" && pages.length > 0;
  const titles = entries.map(({ title }) => title);
  // The way home always stays in the row.
  const [, ...widths] = canOverflow ? menuWidths(portal, titles, t("more")) : [];
  const links = entries.map(({ slug, title }, index) => ({
    slug,
    needs: widths[index - 1],
    link: {
      href: href(portal, `/${slug}`),
      "aria-current": path === `/${slug}` ? ("page" as const) : undefined,
      children: title,
    },
  }));
  const current = links.find(({ link }) => link["aria-current"]);
  return (
    <nav aria-label={t("menuLabel")}>
      {canOverflow && <style>{overflowCss(widths)}</style>}
      <ul data-part="menu">
        {links.map(({ slug, needs, link }) => (
          <li key={slug} data-needs={needs}>
            <a data-part="menu-link" {...link} />
          </li>
        ))}
      </ul>
      {canOverflow && (
        <>
          <button
            type="button"
            data-part="menu-more"
            data-needs={widths.at(-1)}
            popoverTarget={OVERFLOW_ID}
          >
            {t("more")}
            {current?.needs && <span data-needs={current.needs} />}
          </button>
          <ul data-part="menu-overflow" id={OVERFLOW_ID} popover="auto">
            {links.slice(1).map(({ slug, needs, link }) => (
              <li key={slug} data-needs={needs}>
                <a {...link} />
              </li>
            ))}
          </ul>
        </>
      )}
    </nav>
  );
}
