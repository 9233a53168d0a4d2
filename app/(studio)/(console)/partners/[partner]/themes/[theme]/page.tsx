import type { Metadata } from "next";
import type { ReactElement } from "react";
import { createPresetAction } from "@/app/(studio)/(console)/admin/presets/actions";
import {
  createThemeAction,
  deleteThemeAction,
  renameThemeAction,
} from "@/app/(studio)/(console)/partners/[partner]/themes/actions";
import { ThemeEditor } from "@/components/studio/editor/theme-editor";
import { AnnouncePublish } from "@/components/studio/embedding/announce-publish";
import { DEFAULT_THEME } from "@/lib/routing/site";
import { requirePartner, roleAllows } from "@/lib/server/auth/access";
import { allHostedFaces } from "@/lib/server/fonts/hosted-fonts";
import { settings } from "@/lib/server/infra/settings";
import { listPalettes } from "@/lib/server/palettes/list-palettes";
import { getChecklist } from "@/lib/server/partners/checklist";
import { getPublishing } from "@/lib/server/previews/get-publishing";
import { openDraft } from "@/lib/server/previews/open-draft";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { isFramed } from "@/lib/server/web/is-framed";
import { loadAsUser } from "@/lib/server/web/page";
import { fontFaceCss } from "@/lib/theme/font-faces";
import {
  cancelScheduleAction,
  deletePaletteAction,
  discardDraftAction,
  hideChecklistAction,
  publishAction,
  saveDraftAction,
  savePaletteAction,
  scheduleAction,
  shareAction,
  unshareAction,
} from "./actions";

export const metadata: Metadata = { title: "Brand" };

export default async function EditorPage(props: {
  params: Promise<ThemeRef>;
}): Promise<ReactElement> {
  const { partner, theme } = await props.params;
  const themeRef = { partner, theme };
  const { isAdmin, ...data } = await loadAsUser(async (actor) => {
    const [{ role }, opened, palettes, publishing, checklist] = await Promise.all([
      requirePartner(actor, partner, "viewer"),
      openDraft(actor, themeRef),
      listPalettes(actor, partner),
      getPublishing(actor, themeRef),
      theme === DEFAULT_THEME ? getChecklist(actor, partner) : [],
    ]);
    const canEdit = roleAllows(role, "editor");
    return {
      ...opened,
      palettes,
      publishing,
      checklist,
      canEdit,
      userId: actor.id,
      isAdmin: actor.isAdmin,
    };
  });
  return (
    <>
      <style>{fontFaceCss(allHostedFaces(), String)}</style>
      <AnnouncePublish
        key={theme}
        origins={settings().EMBED_ORIGINS}
        {...{ partner, theme }}
        version={data.liveVersion}
      />
      <ThemeEditor
        key={`${partner}/${theme}`}
        themeRef={themeRef}
        {...data}
        isFramed={await isFramed()}
        actions={{
          saveDraft: saveDraftAction,
          discardDraft: discardDraftAction,
          hideChecklist: hideChecklistAction,
          publish: publishAction,
          schedule: scheduleAction,
          cancelSchedule: cancelScheduleAction,
          share: shareAction,
          unshare: unshareAction,
          createTheme: createThemeAction,
          renameTheme: renameThemeAction,
          deleteTheme: deleteThemeAction,
          createPreset: isAdmin ? createPresetAction : undefined,
          savePalette: savePaletteAction,
          deletePalette: deletePaletteAction,
        }}
      />
    </>
  );
}
