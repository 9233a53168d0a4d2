import { PortalProvider } from "@/components/portal/portal-context";
import { ThemeStyles } from "@/components/portal/theme-styles";
import { translator } from "@/lib/i18n/translator";

/** The markup of the real portal's layout, from data that was captured beforehand. */
export function Document({ data: { portal, faces }, mode, children }) {
  const { partner, tokens, base } = portal;
  const t = translator(portal);
  const errorWords = { heading: t("errorHeading"), text: t("errorText"), retry: t("tryAgain") };
  return (
    <html lang="en" data-theme={mode === "system" ? undefined : mode}>
      <head>
        <ThemeStyles portal={portal} faces={faces} />
      </head>
      <body>
        <PortalProvider portal={{ partner, tokens, mode, base, errorWords }}>
          {children}
        </PortalProvider>
      </body>
    </html>
  );
}
