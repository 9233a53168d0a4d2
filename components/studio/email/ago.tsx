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

/** For server components. A relative time needs no time zone, which the server does not know. */
export function Ago({ date }: { date: Date }): ReactElement {
  return (
    <time dateTime={date.toISOString()} title={date.toUTCString()}>
      {ago(date)}
    </time>
  );
}
