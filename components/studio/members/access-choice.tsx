"use client";

import { type ReactElement, useState } from "react";
import { Notice } from "@/components/ui/notice";
import { Segmented } from "@/components/ui/segmented";
import { useTask } from "@/components/ui/use-task";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";

const OPTIONS = [
  { value: "open", label: "Anyone" },
  { value: "invited", label: "Only invited people" },
] as const;

interface Props {
  inviteOnly: boolean;
  action: (inviteOnly: boolean) => Promise<ActionResult>;
}

export function AccessChoice({ inviteOnly, action }: Props): ReactElement {
  const [chosen, setChosen] = useState(inviteOnly);
  const task = useTask();

  async function choose(value: boolean): Promise<void> {
    setChosen(value);
    if (!(await task.run(() => unwrap(action(value))))) setChosen(!value);
  }
  return (
    <>
      <Segmented
        label="Who can sign in"
        options={OPTIONS}
        value={chosen ? "invited" : "open"}
        onChange={(value) => choose(value === "invited")}
        className="w-fit"
      />
      <Notice tone="error">{task.error}</Notice>
    </>
  );
}
