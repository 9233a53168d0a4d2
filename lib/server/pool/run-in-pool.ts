import { shared } from "@/lib/server/infra/shared";
import { ProcessPool } from "./process-pool";
import type { TaskArguments, TaskName, TaskResult } from "./tasks";

/** The process's one pool. A server sizes it as it starts; a command gets the smallest. */
export function processPool(processes = 2): ProcessPool {
  return shared("processPool", () => new ProcessPool(processes));
}

/**
 * Runs a task in a child process, in the turn of `owner`, which is the id of the partner who
 * caused it. It may wait for seconds, so call it outside any transaction.
 */
export async function runInPool<Name extends TaskName>(
  owner: string,
  name: Name,
  ...args: TaskArguments<Name>
): Promise<TaskResult<Name>> {
  return (await processPool().run(owner, { name, args })) as TaskResult<Name>;
}
