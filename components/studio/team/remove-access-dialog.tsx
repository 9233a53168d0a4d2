"use client";

import { type ComponentProps, type ReactElement, useState } from "react";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import type { ActionResult } from "@/lib/validation/action-result";
import { KeyChoice, type KeyChoiceProps } from "./key-choice";

type Props = KeyChoiceProps &
  Omit<ComponentProps<typeof ConfirmDialog>, "action"> & {
    action: (keepKeys: string[]) => Promise<ActionResult>;
  };

/** Asks before taking someone's access, and which of the keys that they made go with it. */
export function RemoveAccessDialog({ keys, showsReach, action, ...dialog }: Props): ReactElement {
  const [kept, setKept] = useState<string[]>([]);
  return (
    <ConfirmDialog {...dialog} action={() => action(kept)} onOpen={() => setKept([])}>
      <KeyChoice {...{ keys, showsReach, kept }} onChange={setKept} />
    </ConfirmDialog>
  );
}
