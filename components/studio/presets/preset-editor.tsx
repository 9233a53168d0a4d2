"use client";

import { Pencil } from "lucide-react";
import type { ReactElement } from "react";
import { useThemeForm } from "@/components/studio/editor/state/use-theme-form";
import { STYLE_TABS } from "@/components/studio/editor/style-tabs";
import { Toolbar } from "@/components/studio/editor/toolbar/toolbar";
import { Workbench } from "@/components/studio/editor/workbench";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import type { PresetChange } from "@/lib/schemas/presets";
import type { Preset } from "@/lib/server/presets/find-presets";
import { changedFields } from "@/lib/theme/document/edit";
import { styleOf } from "@/lib/theme/preset";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";
import { PresetWordingDialog } from "./preset-wording-dialog";
import { useLeaveWarning } from "./use-leave-warning";

interface Props {
  preset: Preset;
  update: (slug: string, change: PresetChange) => Promise<ActionResult>;
}

/** Saves on request and not by itself, since partners see a preset as soon as it is saved. */
export function PresetEditor({ preset, update }: Props): ReactElement {
  const theme = useThemeForm({ ...preset.document, brand: { name: preset.name } });
  const isChanged = changedFields(preset.document, styleOf(theme.document)).length > 0;
  const task = useTask();
  useLeaveWarning(isChanged);

  const status = (
    <p className="flex gap-x-3 text-sm *:truncate max-sm:flex-col sm:items-baseline">
      <span className="font-semibold">{preset.name}</span>
      <span role="status" className="text-xs text-text-muted">
        {isChanged ? "Unsaved changes" : "Saved"}
      </span>
    </p>
  );
  const save = async (): Promise<void> =>
    void (await unwrap(update(preset.slug, { document: theme.document })));
  return (
    <Workbench
      canEdit
      theme={theme}
      tabs={STYLE_TABS}
      preview={{ src: "/preview" }}
      toolbar={
        <Toolbar status={status}>
          <PresetWordingDialog
            title="Name and description"
            description="Partners see both in the gallery."
            wording={preset}
            submitLabel="Save"
            action={(wording) => update(preset.slug, wording)}
            trigger={
              <Button size="sm" variant="ghost" className="max-sm:px-2">
                <Pencil /> <span className="max-sm:sr-only">Rename</span>
              </Button>
            }
          />
          <Button variant="primary" size="sm" busy={task.busy} onClick={() => task.run(save)}>
            Save preset
          </Button>
          <div className="basis-full empty:hidden">
            <Notice tone="error">{task.error}</Notice>
          </div>
        </Toolbar>
      }
    />
  );
}
