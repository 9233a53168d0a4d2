import { type ReactElement, type ReactNode, useDeferredValue } from "react";
import { useWorkbench, WorkbenchContext } from "./workbench-context";

/** Lets memoised children follow an edit a moment late, so that the preview gets it first. */
export function Unhurried({ children }: { children: ReactNode }): ReactElement {
  return <WorkbenchContext value={useDeferredValue(useWorkbench())}>{children}</WorkbenchContext>;
}
