import type { ReactElement } from "react";

export function Wordmark(): ReactElement {
  return (
    <span className="flex items-center gap-2 font-semibold tracking-tight">
      <img src="/icon.svg" alt="" width={24} height={24} className="rounded-[6px] dark:invert" />
      Tincture
    </span>
  );
}
