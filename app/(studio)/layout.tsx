import "@/components/studio/studio.css";
import type { Metadata } from "next";
import type { ReactElement, ReactNode } from "react";
import { STUDIO_TOKENS } from "@/components/studio/studio-theme";
import { themeAttribute } from "@/lib/routing/mode";
import { hostedFaces } from "@/lib/server/fonts/hosted-fonts";
import { studioMode } from "@/lib/server/web/studio-mode";
import { themeCss } from "@/lib/theme/css";
import { fontFaceCss } from "@/lib/theme/font-faces";

export const dynamic = "force-dynamic";

export const metadata: Metadata = {
  title: { default: "Tincture", template: "%s · Tincture" },
  icons: "/icon.svg",
  robots: { index: false },
};

export default async function StudioLayout(props: { children: ReactNode }): Promise<ReactElement> {
  return (
    <html lang="en" data-theme={themeAttribute(await studioMode())}>
      <head>
        <style>{themeCss(STUDIO_TOKENS) + fontFaceCss(hostedFaces("Inter"), String)}</style>
      </head>
      <body>{props.children}</body>
    </html>
  );
}
