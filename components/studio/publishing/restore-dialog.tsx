"use client";

import { type ReactElement, useState } from "react";
import { Moment } from "@/components/studio/moment";
import { Button } from "@/components/ui/button";
import { Dialog, DialogButtons } from "@/components/ui/dialog";
import { CheckField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import type { RestorePreview } from "@/lib/server/themes/preview-restore";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";
import { ChangeList } from "./change-list";

interface Props {
  themeRef: ThemeRef;
  version: number;
  preview: (ref: ThemeRef, version: number) => Promise<ActionResult<RestorePreview>>;
  restore: (ref: ThemeRef, version: number, cancelSchedule: boolean) => Promise<ActionResult>;
}

export function RestoreDialog(props: Props): ReactElement {
  const { themeRef, version } = props;
  const [open, setOpen] = useState(false);
  const [preview, setPreview] = useState<RestorePreview>();
  const loading = useTask();

  // Asked for afresh each time, since a colleague may have published or scheduled meanwhile.
  async function onOpenChange(isOpen: boolean): Promise<void> {
    if (isOpen) {
      setPreview(undefined);
      await loading.run(() => unwrap(props.preview(themeRef, version)).then(setPreview));
    }
    setOpen(isOpen);
  }

  return (
    <Dialog
      wide
      {...{ open, onOpenChange }}
      title={`Restore version ${version}?`}
      description="It goes live at once, as a new version. This is what changes for visitors."
      trigger={
        <Button size="sm" aria-label={`Restore version ${version}`} busy={loading.busy}>
          Restore
        </Button>
      }
    >
      {preview ? (
        <Confirmation {...props} {...preview} onDone={() => setOpen(false)} />
      ) : (
        <Notice tone="error">{loading.error}</Notice>
      )}
    </Dialog>
  );
}

function Confirmation(props: Props & RestorePreview & { onDone: () => void }): ReactElement {
  const { themeRef, version, changes, keepsDraft, schedule, restore, onDone } = props;
  const [callsOff, setCallsOff] = useState(schedule !== null);
  const task = useTask();
  return (
    <div className="flex flex-col gap-4">
      {changes.length > 0 ? (
        <ChangeList partner={themeRef.partner} changes={changes} />
      ) : (
        <Notice>Nothing: this version is the same as the live one.</Notice>
      )}
      {keepsDraft && (
        <Notice>
          Your draft has unpublished changes, so it stays as it is. Publishing it would replace this
          version.
        </Notice>
      )}
      {schedule && (
        <Notice tone="warning">
          <p className="mb-2">
            A publish is scheduled for <Moment at={schedule.at} />, and would replace this version
            then.
          </p>
          <CheckField
            label="Call off the scheduled publish"
            checked={callsOff}
            onChange={({ target }) => setCallsOff(target.checked)}
          />
        </Notice>
      )}
      <Notice tone="error">{task.error}</Notice>
      <DialogButtons>
        <Button
          variant="primary"
          busy={task.busy}
          onClick={() => task.run(() => unwrap(restore(themeRef, version, callsOff)).then(onDone))}
        >
          Restore now
        </Button>
      </DialogButtons>
    </div>
  );
}
