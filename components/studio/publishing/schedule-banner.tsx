"use client";

import { CalendarClock } from "lucide-react";
import type { ReactElement } from "react";
import { Moment } from "@/components/studio/moment";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import type { Schedule } from "@/lib/server/themes/schedule-publish";
import type { ActionResult } from "@/lib/validation/action-result";

interface Props {
  schedule: Schedule;
  /** Absent for someone who may only look. */
  cancel?: () => Promise<ActionResult<unknown>>;
  className: string;
}

export function ScheduleBanner({ schedule, cancel, className }: Props): ReactElement {
  return (
    <div className={`flex min-h-10 items-center gap-2 bg-background-alt text-sm ${className}`}>
      <CalendarClock className="size-4 shrink-0 text-text-muted" aria-hidden />
      <p role="status" className="grow py-2">
        <bdi>{schedule.publishedBy}</bdi> scheduled a publish for <Moment at={schedule.at} />.
      </p>
      {cancel && (
        <ConfirmDialog
          title="Call off this publish?"
          description="The live version and your draft stay as they are."
          confirmLabel="Call it off"
          action={cancel}
          trigger={
            <Button variant="ghost" size="sm">
              Call off
            </Button>
          }
        />
      )}
    </div>
  );
}
