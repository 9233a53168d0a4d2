import type { ReactElement } from "react";
import { href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { networkName } from "@/lib/portal/social";
import { BrandLink } from "./brand-link";

type Link = [label: string, link: string];

export function Footer({ portal }: { portal: Portal }): ReactElement {
  const { brand, links, layout } = portal.settings;
  const groups: Record<string, Link[]> = {
    Contact: [
      ["Website", links.website],
      ["Support", links.support],
    ],
    Legal: [
      ["Privacy", links.privacy],
      ["Terms", links.terms],
    ],
    Follow: links.social.map((profile) => [networkName(profile), profile]),
  };
  return (
    <footer data-part="footer">
      <p>
        {layout.footer === "columns" && <BrandLink portal={portal} />}
        <span>© {brand.name}</span>
      </p>
      {Object.entries(groups).map(([title, entries]) => (
        <Group key={title} portal={portal} title={title} links={entries.filter(([, to]) => to)} />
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
