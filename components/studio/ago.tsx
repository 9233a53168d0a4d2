import type { ReactElement } from "react";

const UNITS = [
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
] as const;

function ago(date: Date): string {
  const seconds = (Date.now() - date.getTime()) / 1000;
  const [unit, size] = UNITS.find(([, size]) => seconds >= size) ?? [];
  if (!unit || !size) return "just now";
  return new Intl.RelativeTimeFormat("en-GB").format(-Math.floor(seconds / size), unit);
}

/** How fresh a check is, for server components. What happened at a time takes `Moment`. */
export function Ago({ at }: { at: Date }): ReactElement {
  return (
    <time dateTime={at.toISOString()} title={at.toUTCString()}>
      {ago(at)}
    </time>
  );
}
