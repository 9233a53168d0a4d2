import { useState } from "react";
import { isAppError } from "@/lib/validation/errors";

export interface Task {
  busy: boolean;
  /** Why the last run was refused. */
  error?: string;
  /** Resolves to whether the work succeeded. */
  run: (work: () => Promise<unknown>) => Promise<boolean>;
}

/** The pending and failed states of work that a button starts, with no form around it. */
export function useTask(): Task {
  const [state, setState] = useState<Omit<Task, "run">>({ busy: false });

  async function run(work: () => Promise<unknown>): Promise<boolean> {
    setState({ busy: true });
    try {
      await work();
      setState({ busy: false });
      return true;
    } catch (error) {
      if (!isAppError(error)) reportError(error);
      setState({ busy: false, error: isAppError(error) ? error.message : "Something went wrong." });
      return false;
    }
  }
  return { ...state, run };
}
