"use client";

import type { ReactElement } from "react";
import { EmailPreview } from "@/components/studio/email/email-preview";
import type { Palette } from "@/lib/server/palettes/list-palettes";
import type { CompiledDraft, Draft } from "@/lib/server/themes/get-draft";
import type { OpenDraft } from "@/lib/server/themes/open-draft";
import type { Published } from "@/lib/server/themes/publish-theme";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import type { ActionResult } from "@/lib/validation/action-result";
import { DraftContext } from "./draft-context";
import { DRAFT_TABS } from "./draft-tabs";
import { useLogo } from "./start/use-logo";
import { type PaletteActions, usePalettes } from "./start/use-palettes";
import { useAutosave } from "./state/use-autosave";
import { useThemeForm } from "./state/use-theme-form";
import { ExportDialog } from "./toolbar/export-dialog";
import { PublishButton } from "./toolbar/publish-button";
import { SaveStatus, SaveTrouble } from "./toolbar/save-status";
import { Toolbar } from "./toolbar/toolbar";
import { Workbench } from "./workbench";

interface Actions extends PaletteActions {
  saveDraft: (ref: ThemeRef, draft: Draft) => Promise<ActionResult<CompiledDraft>>;
  publish: (ref: ThemeRef, revision: number) => Promise<ActionResult<Published>>;
}

interface Props extends OpenDraft {
  themeRef: ThemeRef;
  userId: string;
  canEdit: boolean;
  palettes: Palette[];
  actions: Actions;
}

/** The editor of a partner's draft. */
export function ThemeEditor(props: Props): ReactElement {
  const { themeRef, canEdit, actions } = props;
  const theme = useThemeForm(props.draft.document);
  const autosave = useAutosave(theme, { ...props, saveDraft: actions.saveDraft });
  const logo = useLogo(theme, props);
  const palettes = usePalettes(themeRef.partner, props.palettes, actions);
  const src = `/preview/${themeRef.partner}/${themeRef.theme}`;

  return (
    <DraftContext value={{ themeRef, autosave, logo, palettes }}>
      <Workbench
        theme={theme}
        tabs={DRAFT_TABS}
        canEdit={canEdit}
        refused={autosave.refused}
        preview={{
          src,
          liveSrc: `${src}?live=${props.liveVersion}`,
          customCss: autosave.saved.compiledCss,
          email: (
            <EmailPreview
              themeRef={themeRef}
              revision={autosave.saved.revision}
              canSend={canEdit}
            />
          ),
        }}
        toolbar={
          <>
            <Toolbar status={<SaveStatus />}>
              <ExportDialog />
              {canEdit && (
                <PublishButton
                  flush={autosave.flush}
                  publish={(revision) => actions.publish(themeRef, revision)}
                />
              )}
            </Toolbar>
            <SaveTrouble />
          </>
        }
      />
    </DraftContext>
  );
}
