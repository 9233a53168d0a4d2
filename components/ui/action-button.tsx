"use client";

import type { ComponentProps, ReactElement } from "react";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";
import { Button } from "./button";
import { useTask } from "./use-task";

type Props = ComponentProps<typeof Button> & { action: () => Promise<ActionResult> };

/** A button that runs an action at once, with any refusal beside it. */
export function ActionButton({ action, ...button }: Props): ReactElement {
  const task = useTask();
  return (
    <span className="inline-flex flex-wrap items-center gap-2">
      <Button {...button} busy={task.busy} onClick={() => task.run(() => unwrap(action()))} />
      {task.error && (
        <span role="alert" className="text-xs text-error">
          {task.error}
        </span>
      )}
    </span>
  );
}
