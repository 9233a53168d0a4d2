"use client";

import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { useTask } from "@/components/ui/use-task";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";

/** Asks nothing first, since the version that it replaces can be restored just as easily. */
export function RestoreButton(props: {
  version: number;
  action: () => Promise<ActionResult<unknown>>;
}): ReactElement {
  const task = useTask();
  return (
    <>
      {task.error && (
        <p role="alert" className="text-xs text-error">
          {task.error}
        </p>
      )}
      <Button
        size="sm"
        busy={task.busy}
        aria-label={`Restore version ${props.version}`}
        onClick={() => task.run(() => unwrap(props.action()))}
      >
        Restore
      </Button>
    </>
  );
}
