import type { ReactElement } from "react";
import { PreviewPortal } from "@/components/studio/preview/preview-portal";
import { draftPortal } from "@/lib/server/portal/draft-portal";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { loadAsUser } from "@/lib/server/web/page";

export default async function PreviewPage(props: {
  params: Promise<ThemeRef>;
}): Promise<ReactElement> {
  const ref = await props.params;
  return <PreviewPortal draft={await loadAsUser((actor) => draftPortal(actor, ref))} />;
}
