import { dayOf } from "@/lib/schemas/usage";
import type { Publish } from "@/lib/server/usage/get-partner-usage";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const NAMED_PUBLISHES = 2;

export interface ChartDay {
  day: string;
  views: number;
  /** What was published that day, in words. */
  published?: string;
}

/** Not by `Intl`, whose short months differ between a server and a browser. */
export function dayName(day: string): string {
  const date = new Date(day);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
}

export function withPublishes(days: ChartDay[], publishes: Publish[]): ChartDay[] {
  const names = new Map<string, string[]>();
  for (const { theme, version, publishedAt } of publishes) {
    const day = dayOf(publishedAt.getTime());
    names.set(day, [`version ${version} of ${theme}`, ...(names.get(day) ?? [])]);
  }
  return days.map((entry) => {
    const all = names.get(entry.day);
    if (!all) return entry;
    const named = all.length > NAMED_PUBLISHES ? [all[0], `${all.length - 1} more`] : all;
    return { ...entry, published: named.join(" and ") };
  });
}
