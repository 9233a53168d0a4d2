import type { ReactElement, ReactNode } from "react";
import { scriptShape } from "@/lib/i18n/language";
import { translator } from "@/lib/i18n/translator";
import type { Portal } from "@/lib/portal/portal";
import { Footer } from "./footer";
import { Header } from "./header";
import { Menu } from "./menu";

interface Props {
  portal: Portal;
  /** The page's public path, which the menu marks as current. */
  path?: string;
  children: ReactNode;
}

/** The header, menu and footer around a page's content, arranged as the theme says. */
export function PortalPage({ portal, path, children }: Props): ReactElement {
  const { layout, shape } = portal.settings;
  const menu = <Menu portal={portal} path={path} />;
  const hasSidebar = layout.sidebar !== "none";
  return (
    <div
      data-part="portal"
      data-hero={layout.hero}
      data-header={layout.header}
      data-header-align={layout.headerAlign}
      data-menu={layout.menu}
      data-sidebar={layout.sidebar}
      data-items={layout.items}
      data-card={layout.card}
      data-footer={layout.footer}
      data-pattern={shape.pattern}
      data-script={scriptShape(portal.settings.language)}
    >
      <a data-part="skip-link" href="#content">
        {translator(portal)("skipToContent")}
      </a>
      <div data-part="backdrop" />
      <Header portal={portal} menu={!hasSidebar && menu} />
      <div data-part="body">
        {hasSidebar && <div data-part="sidebar">{menu}</div>}
        <main data-part="main" id="content" tabIndex={-1}>
          {children}
        </main>
      </div>
      <Footer portal={portal} />
    </div>
  );
}
