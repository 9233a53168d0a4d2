import type { ReactElement } from "react";
import { translator } from "@/lib/i18n/translator";
import { href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { networkName } from "@/lib/portal/social";
import { BrandLink } from "./brand-link";

type Link = [label: string, link: string];

export function Footer({ portal }: { portal: Portal }): ReactElement {
  const { links, layout } = portal.settings;
  const t = translator(portal);
  const linked = [links.website, links.support, links.privacy, links.terms];
  const pages = portal.content.pages
    .filter(({ slug, inFooter }) => inFooter && !linked.includes(`/${slug}`))
    .map(({ slug, title }): Link => [title, `/${slug}`]);
  const groups: Record<"information" | "contact" | "legal" | "follow", Link[]> = {
    information: pages,
    contact: [
      [t("website"), links.website],
      [t("support"), links.support],
    ],
    legal: [
      [t("privacy"), links.privacy],
      [t("terms"), links.terms],
    ],
    follow: links.social.map((profile) => [networkName(profile), profile]),
  };
  return (
    <footer data-part="footer">
      <p>
        {layout.footer === "columns" && <BrandLink portal={portal} />}
        <span>{t("copyright")}</span>
      </p>
      {Object.entries(groups).map(([key, entries]) => (
        <Group
          key={key}
          portal={portal}
          title={t(key as keyof typeof groups)}
          links={entries.filter(([, to]) => to)}
        />
      ))}
    </footer>
  );
}

function Group(props: { portal: Portal; title: string; links: Link[] }): ReactElement | null {
  const { portal, title, links } = props;
  if (links.length === 0) return null;
  return (
    <nav data-part="footer-group" aria-label={title}>
      <h2>{title}</h2>
      <ul>
        {links.map(([label, link], index) => (
          <li key={index}>
            <a href={href(portal, link)}>{label}</a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
