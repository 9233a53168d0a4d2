import { DEFAULT_DAYS } from "@/lib/schemas/usage";

export const PERIODS = [
  { value: "7", label: "7 days" },
  { value: "30", label: "30 days" },
  { value: "90", label: "90 days" },
  { value: "365", label: "Year" },
] as const;

/** Anyone can edit an address, so nonsense means the default. */
export function chosenDays(typed: unknown): string {
  return PERIODS.find(({ value }) => value === typed)?.value ?? String(DEFAULT_DAYS);
}
