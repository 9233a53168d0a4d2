import "@/app/share/share.css";
import type { ReactElement, ReactNode } from "react";
import { studioCss } from "@/app/(studio)/studio-css";
import { ThemeStyles } from "@/components/portal/theme-styles";
import { DEFAULT_LANGUAGE, languageAttributes } from "@/lib/i18n/language";
import { translator } from "@/lib/i18n/translator";
import { themeAttribute } from "@/lib/routing/mode";
import { pageFaces } from "@/lib/server/fonts/used-faces";
import { sharedView } from "./shared-view";

export const dynamic = "force-dynamic";

export default async function ShareLayout(props: {
  params: Promise<{ token: string }>;
  children: ReactNode;
}): Promise<ReactElement> {
  const portal = await sharedView((await props.params).token);
  return (
    <html
      {...languageAttributes(portal?.settings.language ?? DEFAULT_LANGUAGE)}
      data-theme={themeAttribute(portal?.mode ?? "system")}
      data-mode-forced={portal?.isModeForced ? "" : undefined}
    >
      <head>
        <title>{portal ? translator(portal)("draftTitle") : "This link no longer works"}</title>
        <meta name="robots" content="noindex" />
        {portal ? (
          <ThemeStyles portal={portal} faces={pageFaces(portal.settings)} />
        ) : (
          <style>{studioCss()}</style>
        )}
      </head>
      <body>{props.children}</body>
    </html>
  );
}
