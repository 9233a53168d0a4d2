import { z } from "zod";
import { label, slugify } from "@/lib/routing/slug";
import { DAY_MS } from "@/lib/validation/days";
import { line } from "@/lib/validation/text";

export const MAX_THEMES = 50;

const YEAR_MS = 366 * DAY_MS;

/** It is part of URLs, so “Spring Sale” is read as `spring-sale`. */
export const themeName = line(80)
  .transform(slugify)
  .pipe(z.string().min(1, "Use some letters a to z or digits."))
  .pipe(label);

export const themeNameSchema = z.object({ name: themeName });

export const newThemeSchema = z.strictObject({
  name: themeName,
  copyOf: z.string().optional().describe("A theme whose draft the new one starts as."),
});

export const scheduleSchema = z.strictObject({
  at: z.iso
    .datetime({
      offset: true,
      error: "Give a date and time with its zone, such as 2030-01-31T09:00:00Z.",
    })
    .transform((text) => new Date(text))
    .refine((at) => at.getTime() > Date.now(), "That time has passed.")
    .refine((at) => at.getTime() < Date.now() + YEAR_MS, "Choose a time within a year."),
});

export const shareLinkSchema = z.strictObject({
  days: z
    .int("Give a whole number of days.")
    .min(1, "Give 1 to 90 days.")
    .max(90, "Give 1 to 90 days."),
});

export type NewTheme = z.input<typeof newThemeSchema>;
