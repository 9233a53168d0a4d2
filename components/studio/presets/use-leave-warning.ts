import { useEffect } from "react";

/** Asks before unsaved changes are left, by closing the page or by one of the studio's links. */
export function useLeaveWarning(isChanged: boolean): void {
  useEffect(() => {
    if (!isChanged) return;
    const done = new AbortController();
    const options = { capture: true, signal: done.signal };
    function onClick(event: MouseEvent): void {
      const opensTab = event.metaKey || event.ctrlKey || event.shiftKey;
      if (opensTab || !(event.target as Element).closest("a[href]:not([target])")) return;
      if (!confirm("Leave without saving your changes?")) event.preventDefault();
    }
    window.addEventListener("beforeunload", (event) => event.preventDefault(), options);
    window.addEventListener("click", onClick, options);
    return () => done.abort();
  }, [isChanged]);
}
