"use client";

import { LayoutGrid } from "lucide-react";
import { type ReactElement, useState } from "react";
import { PresetGallery } from "@/components/studio/presets/preset-gallery";
import type { PublishingActions } from "@/components/studio/publishing/actions";
import { ScheduleBanner } from "@/components/studio/publishing/schedule-banner";
import { ThemeTools } from "@/components/studio/publishing/theme-tools";
import { Button } from "@/components/ui/button";
import type { ChecklistStep } from "@/lib/schemas/partners";
import type { Palette } from "@/lib/server/palettes/list-palettes";
import type { Publishing } from "@/lib/server/previews/get-publishing";
import type { OpenDraft } from "@/lib/server/previews/open-draft";
import type { CompiledDraft, Draft } from "@/lib/server/themes/get-draft";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { hasUnpublishedChanges } from "@/lib/theme/diff";
import type { ActionResult } from "@/lib/validation/action-result";
import { DraftContext } from "./draft-context";
import { DRAFT_TABS } from "./draft-tabs";
import { useChecklist } from "./start/use-checklist";
import { useLogo } from "./start/use-logo";
import { type PaletteActions, usePalettes } from "./start/use-palettes";
import { useAutosave } from "./state/use-autosave";
import { useThemeForm } from "./state/use-theme-form";
import { CssNotice } from "./toolbar/css-notice";
import { ExportDialog } from "./toolbar/export-dialog";
import { SaveStatus, SaveTrouble } from "./toolbar/save-status";
import { Toolbar } from "./toolbar/toolbar";
import { useContentLinks } from "./use-content-links";
import { RewordedEmail } from "./wording/reworded-email";
import { Workbench } from "./workbench";

interface Actions extends PaletteActions, PublishingActions {
  saveDraft: (ref: ThemeRef, draft: Draft) => Promise<ActionResult<CompiledDraft>>;
  hideChecklist: (partner: string) => Promise<ActionResult>;
}

interface Props extends OpenDraft {
  themeRef: ThemeRef;
  userId: string;
  canEdit: boolean;
  palettes: Palette[];
  publishing: Publishing;
  checklist: ChecklistStep[];
  isFramed: boolean;
  actions: Actions;
}

/** The editor of a partner's draft. */
export function ThemeEditor(props: Props): ReactElement {
  const { themeRef, canEdit, publishing, actions } = props;
  const { live, schedule, presets } = publishing;
  const theme = useThemeForm(props.draft.document);
  const autosave = useAutosave(theme, { ...props, saveDraft: actions.saveDraft });
  const logo = useLogo(theme, props);
  const palettes = usePalettes(themeRef.partner, props.palettes, actions);
  const contentLinks = useContentLinks(themeRef, autosave);
  const checklist = useChecklist(theme, { ...props, hide: actions.hideChecklist });
  const [isPublishing, setPublishing] = useState(false);
  const src = `/preview/${themeRef.partner}/${themeRef.theme}`;
  const { flush } = autosave;
  const otherStarts = (
    <PresetGallery
      {...{ themeRef, presets, flush }}
      document={theme.document}
      apply={theme.edits.apply}
      trigger={
        <Button size="sm">
          <LayoutGrid aria-hidden /> A preset
        </Button>
      }
    />
  );

  return (
    <DraftContext
      value={{
        themeRef,
        autosave,
        hasUnpublishedChanges: hasUnpublishedChanges(theme.document, live.document),
        checklist,
        isPublishing,
        setPublishing,
        logo,
        palettes,
        plan: publishing.plan,
        otherStarts,
      }}
    >
      <Workbench
        theme={theme}
        tabs={DRAFT_TABS}
        canEdit={canEdit}
        refused={autosave.refused}
        preview={{
          src,
          ...(canEdit && contentLinks),
          liveSrc: `${src}?live=${props.liveVersion}`,
          customCss: autosave.saved.compiledCss,
          email: (
            <RewordedEmail
              themeRef={themeRef}
              revision={autosave.saved.revision}
              canSend={canEdit}
            />
          ),
        }}
        toolbar={
          <>
            <Toolbar status={<SaveStatus liveVersion={live.version} />}>
              <ThemeTools
                {...{ themeRef, actions, flush, publishing }}
                isLiveCssLeftOut={props.isLiveCssLeftOut}
              >
                <ExportDialog />
              </ThemeTools>
            </Toolbar>
            {schedule && (
              <ScheduleBanner
                schedule={schedule}
                className="border-b px-4 sm:px-6"
                cancel={canEdit ? () => actions.cancelSchedule(themeRef) : undefined}
              />
            )}
            <CssNotice isLeftOutLive={props.isLiveCssLeftOut} />
            <SaveTrouble />
          </>
        }
      />
    </DraftContext>
  );
}
