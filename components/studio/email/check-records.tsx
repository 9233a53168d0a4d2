"use client";

import type { ReactElement, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";

interface Props {
  /** Absent for someone who may not start a check. */
  action?: () => Promise<ActionResult<unknown>>;
  /** When the records were last checked. */
  children: ReactNode;
}

export function CheckRecords({ action, children }: Props): ReactElement {
  const task = useTask();
  return (
    <>
      <Notice tone="error">{task.error}</Notice>
      <div className="flex flex-wrap items-center gap-3">
        {action && (
          <Button busy={task.busy} onClick={() => task.run(() => unwrap(action()))}>
            Check now
          </Button>
        )}
        <p className="text-xs text-text-muted">{children}</p>
      </div>
    </>
  );
}
