"use client";

import { type ReactElement, type ReactNode, useState } from "react";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";
import { Button } from "./button";
import { Dialog, DialogButtons } from "./dialog";
import { Notice } from "./notice";
import { useTask } from "./use-task";

interface Props {
  trigger: ReactElement;
  title: string;
  /** What will be lost. */
  description: ReactNode;
  confirmLabel: string;
  action: () => Promise<ActionResult<unknown>>;
  /** Choices that go with the confirmation. */
  children?: ReactNode;
  onOpen?: () => void;
}

/** Asks before something that cannot be undone. */
export function ConfirmDialog({
  confirmLabel,
  action,
  children,
  onOpen,
  ...dialog
}: Props): ReactElement {
  const [open, setOpen] = useState(false);
  function toggle(isOpen: boolean): void {
    if (isOpen) onOpen?.();
    setOpen(isOpen);
  }
  return (
    <Dialog {...dialog} open={open} onOpenChange={toggle}>
      <Confirmation {...{ confirmLabel, action, children }} onDone={() => setOpen(false)} />
    </Dialog>
  );
}

/** Apart from the dialog, so that a refusal is forgotten when that closes. */
function Confirmation(
  props: Pick<Props, "confirmLabel" | "action" | "children"> & { onDone: () => void },
): ReactElement {
  const { confirmLabel, action, children, onDone } = props;
  const task = useTask();
  return (
    <div className="flex flex-col gap-4">
      {children}
      <Notice tone="error">{task.error}</Notice>
      <DialogButtons>
        <Button
          variant="danger"
          busy={task.busy}
          onClick={() => task.run(() => unwrap(action()).then(onDone))}
        >
          {confirmLabel}
        </Button>
      </DialogButtons>
    </div>
  );
}
