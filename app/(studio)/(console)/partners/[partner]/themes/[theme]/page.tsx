import type { Metadata } from "next";
import type { ReactElement } from "react";
import { ThemeEditor } from "@/components/studio/editor/theme-editor";
import { getDraft } from "@/lib/server/themes/get-draft";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { loadAsUser } from "@/lib/server/web/page";
import { publishAction, saveDraftAction } from "./actions";

export const metadata: Metadata = { title: "Brand" };

export default async function EditorPage(props: {
  params: Promise<ThemeRef>;
}): Promise<ReactElement> {
  const { partner, theme } = await props.params;
  const draft = await loadAsUser((actor) => getDraft(actor, { partner, theme }));
  return (
    <ThemeEditor
      themeRef={{ partner, theme }}
      draft={draft}
      save={saveDraftAction}
      publish={publishAction}
    />
  );
}
