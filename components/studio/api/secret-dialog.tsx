"use client";

import { type ReactElement, type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { CopyBox } from "@/components/ui/copy-value";
import { Dialog } from "@/components/ui/dialog";

interface Props {
  trigger: ReactElement;
  title: string;
  description: string;
  /** What the secret is called, such as “key”. */
  noun: string;
  /** The step that makes the secret, and hands it to `reveal`. */
  children: (reveal: (secret: string) => void) => ReactNode;
}

/** A dialog that ends by showing a secret once, and forgets it on closing. */
export function SecretDialog({ trigger, title, description, noun, children }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  const [secret, setSecret] = useState<string>();

  function show(isOpen: boolean): void {
    setOpen(isOpen);
    setSecret(undefined);
  }
  // If the dialog was closed while the secret was being made, this is still the only chance to see it.
  function reveal(made: string): void {
    setOpen(true);
    setSecret(made);
  }
  return (
    <Dialog
      trigger={trigger}
      open={open}
      onOpenChange={show}
      title={secret ? `Copy the ${noun} now` : title}
      description={
        secret ? "It is shown only this once. Keep it as you would a password." : description
      }
    >
      {secret ? (
        <div className="flex flex-col gap-6">
          <CopyBox value={secret} label={`the ${noun}`} />
          <Button variant="primary" className="self-end" autoFocus onClick={() => show(false)}>
            Done
          </Button>
        </div>
      ) : (
        children(reveal)
      )}
    </Dialog>
  );
}
