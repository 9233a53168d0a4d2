import "@/components/studio/preview/frame/frame.css";
import type { ReactElement, ReactNode } from "react";
import { allHostedFaces } from "@/lib/server/fonts/hosted-fonts";
import { fontFaceCss } from "@/lib/theme/font-faces";

export const dynamic = "force-dynamic";

/** The editor alone decides the mode here, and may switch to any font without a reload. */
export default function PreviewLayout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en" data-theme="light" data-mode-forced="">
      <head>
        <title>Preview</title>
        <style>{fontFaceCss(allHostedFaces(), String)}</style>
      </head>
      <body>{children}</body>
    </html>
  );
}
