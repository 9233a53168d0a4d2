"use client";

import { type ReactElement, useSyncExternalStore } from "react";

const STYLE = { dateStyle: "medium", timeStyle: "short" } as const;
const never = (): (() => void) => () => undefined;

/** A moment in the reader's own zone, which only their browser knows. */
export function LocalTime({ at }: { at: Date }): ReactElement {
  const text = useSyncExternalStore(
    never,
    () => at.toLocaleString(undefined, STYLE),
    () => `${at.toISOString().slice(0, 16).replace("T", " ")} UTC`,
  );
  return <time dateTime={at.toISOString()}>{text}</time>;
}
