import { z } from "zod";
import { DAY_MS } from "@/lib/validation/days";
import { fieldError, parseInput } from "@/lib/validation/errors";

/** Two years, so that any season can be set beside the one before. */
export const KEPT_DAYS = 731;
export const DEFAULT_DAYS = 30;

const DAYS = `Give a whole number from 1 to ${KEPT_DAYS}.`;
const DATE = "Give a date such as 2027-01-31.";
const date = z.iso.date(DATE).refine((text) => text >= "2000" && text < "3000", DATE);

export const periodSchema = z.object({
  days: z.coerce
    .number(DAYS)
    .int(DAYS)
    .min(1, DAYS)
    .max(KEPT_DAYS, DAYS)
    .optional()
    .describe(`How many days, ending with \`to\`. ${DEFAULT_DAYS} by default.`),
  from: date.optional().describe("The first day, in place of `days`."),
  to: date.optional().describe("The last day. Today by default."),
});

/** Whole days in UTC, as `2027-01-31`. Both ends belong to it. */
export interface Period {
  from: string;
  to: string;
}

export function dayOf(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}

export function addDays(day: string, count: number): string {
  return dayOf(Date.parse(day) + count * DAY_MS);
}

export function lengthOf({ from, to }: Period): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS + 1;
}

export function parsePeriod(input: unknown): Period {
  const { days, from, to = dayOf(Date.now()) } = parseInput(periodSchema, input);
  if (!from) return { from: addDays(to, 1 - (days ?? DEFAULT_DAYS)), to };
  if (days) throw fieldError("invalid", "days", "Give `days` or `from`, and not both.");
  if (from > to) throw fieldError("invalid", "from", `Give a day no later than ${to}.`);
  if (lengthOf({ from, to }) > KEPT_DAYS) {
    throw fieldError("invalid", "from", `A period can have at most ${KEPT_DAYS} days.`);
  }
  return { from, to };
}
