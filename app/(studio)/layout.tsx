import "@/components/studio/studio.css";
import type { Metadata } from "next";
import type { ReactElement, ReactNode } from "react";
import { themeAttribute } from "@/lib/routing/mode";
import { studioMode } from "@/lib/server/web/studio-mode";
import { studioCss } from "./studio-css";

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
        <style>{studioCss()}</style>
      </head>
      <body>{props.children}</body>
    </html>
  );
}
