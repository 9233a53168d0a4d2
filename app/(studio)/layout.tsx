import "@/components/studio/studio.css";
import type { Metadata } from "next";
import type { ReactElement, ReactNode } from "react";
import { StudioBrandProvider } from "@/components/studio/wordmark";
import { themeAttribute } from "@/lib/routing/mode";
import { studioMode } from "@/lib/server/web/studio-mode";
import { studioBrand } from "./studio-brand";
import { studioCss } from "./studio-css";

export const dynamic = "force-dynamic";

export async function generateMetadata(): Promise<Metadata> {
  const { name, icons } = await studioBrand();
  return {
    title: { default: name, template: `%s · ${name}` },
    icons: icons ?? "/icon.svg",
    robots: { index: false },
  };
}

export default async function StudioLayout(props: { children: ReactNode }): Promise<ReactElement> {
  return (
    <html lang="en" data-theme={themeAttribute(await studioMode())}>
      <head>
        <style>{studioCss()}</style>
      </head>
      <body>
        <StudioBrandProvider brand={await studioBrand()}>{props.children}</StudioBrandProvider>
      </body>
    </html>
  );
}
