"use client";

import type { ReactElement } from "react";
import { useHydrated } from "@/components/ui/use-hydrated";

/** A date in the reader's time zone. The server cannot know that, so it writes UTC and says so. */
export function Moment({ at, dateOnly }: { at: Date; dateOnly?: boolean }): ReactElement {
  const isHydrated = useHydrated();
  const iso = at.toISOString();
  const inUtc = dateOnly ? iso.slice(0, 10) : `${iso.slice(0, 16).replace("T", " ")} UTC`;
  const style = { dateStyle: "medium", timeStyle: dateOnly ? undefined : "short" } as const;
  return (
    <time dateTime={iso} className="whitespace-nowrap">
      {isHydrated ? at.toLocaleString("en-GB", style) : inUtc}
    </time>
  );
}
