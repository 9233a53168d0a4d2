import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import { useWorkbench, WorkbenchContext } from "./workbench-context";

const LULL_MS = 120;

/** Memoised children follow edits at the next lull, which leaves a drag's time to the preview. */
export function Unhurried({ children }: { children: ReactNode }): ReactElement {
  const latest = useWorkbench();
  const [shown, setShown] = useState(latest);
  useEffect(() => {
    const timer = setTimeout(() => setShown(latest), LULL_MS);
    return () => clearTimeout(timer);
  }, [latest]);
  return <WorkbenchContext value={shown}>{children}</WorkbenchContext>;
}
