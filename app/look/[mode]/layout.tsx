import "@/components/portal/styles/index.css";
import type { ReactElement, ReactNode } from "react";

export const dynamic = "force-dynamic";

/** A portal to look at and not to use: presets' thumbnails, and versions side by side. */
export default async function LookLayout(props: {
  params: Promise<{ mode: string }>;
  children: ReactNode;
}): Promise<ReactElement> {
  const { mode } = await props.params;
  return (
    <html lang="en" data-theme={mode === "dark" ? "dark" : "light"} data-mode-forced="">
      <head>
        <title>Preview</title>
      </head>
      <body inert>{props.children}</body>
    </html>
  );
}
