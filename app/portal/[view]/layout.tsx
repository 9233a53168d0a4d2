import "@/components/portal/styles/index.css";
import type { ReactElement, ReactNode } from "react";
import { PortalProvider } from "@/components/portal/portal-context";
import { ThemeStyles } from "@/components/portal/theme-styles";
import { languageAttributes } from "@/lib/i18n/language";
import { translator } from "@/lib/i18n/translator";
import { themeAttribute } from "@/lib/routing/mode";
import { standInCss } from "@/lib/server/fonts/stand-ins";
import { pageFaces } from "@/lib/server/fonts/used-faces";
import { getPortal, type PortalProps } from "@/lib/server/portal/get-portal";

// Pages are cached in front of Next, in bounded memory. See lib/server/portal/page-cache.ts.
export const dynamic = "force-dynamic";

export default async function PortalLayout(
  props: PortalProps & { children: ReactNode },
): Promise<ReactElement> {
  const portal = await getPortal(props);
  const { settings, tokens, mode, base } = portal;
  const partner = { slug: portal.partner.slug, name: settings.brand.name };
  const t = translator(portal);
  const errorWords = { heading: t("errorHeading"), text: t("errorText"), retry: t("tryAgain") };
  return (
    <html
      {...languageAttributes(settings.language)}
      data-theme={themeAttribute(mode)}
      data-mode-forced={portal.isModeForced ? "" : undefined}
    >
      <head>
        <ThemeStyles portal={portal} faces={pageFaces(settings)} standIns={standInCss(portal)} />
      </head>
      <body>
        <PortalProvider portal={{ partner, tokens, mode, base, errorWords }}>
          {props.children}
        </PortalProvider>
      </body>
    </html>
  );
}
