import type { Metadata } from "next";
import type { ReactElement } from "react";
import { ThemeEditor } from "@/components/studio/editor/theme-editor";
import { requirePartner, roleAllows } from "@/lib/server/auth/access";
import { allHostedFaces } from "@/lib/server/fonts/hosted-fonts";
import { listPalettes } from "@/lib/server/palettes/list-palettes";
import { openDraft } from "@/lib/server/themes/open-draft";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { loadAsUser } from "@/lib/server/web/page";
import { fontFaceCss } from "@/lib/theme/font-faces";
import { deletePaletteAction, publishAction, saveDraftAction, savePaletteAction } from "./actions";

export const metadata: Metadata = { title: "Brand" };

export default async function EditorPage(props: {
  params: Promise<ThemeRef>;
}): Promise<ReactElement> {
  const { partner, theme } = await props.params;
  const themeRef = { partner, theme };
  const data = await loadAsUser(async (actor) => {
    const [{ role }, opened, palettes] = await Promise.all([
      requirePartner(actor, partner, "viewer"),
      openDraft(actor, themeRef),
      listPalettes(actor, partner),
    ]);
    return { ...opened, palettes, userId: actor.id, canEdit: roleAllows(role, "editor") };
  });
  return (
    <>
      <style>{fontFaceCss(allHostedFaces(), String)}</style>
      <ThemeEditor
        key={`${partner}/${theme}`}
        themeRef={themeRef}
        {...data}
        actions={{
          saveDraft: saveDraftAction,
          publish: publishAction,
          savePalette: savePaletteAction,
          deletePalette: deletePaletteAction,
        }}
      />
    </>
  );
}
