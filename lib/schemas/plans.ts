import { z } from "zod";
import { LABEL } from "@/lib/routing/slug";
import { anyLink } from "@/lib/validation/links";
import { line } from "@/lib/validation/text";
import { MAX_DOMAINS } from "./domains";
import { MAX_PRESETS } from "./presets";
import { MAX_THEMES } from "./themes";

const MAX_STORAGE_MB = 1024 * 1024;

function limit(least: number, most: number): z.ZodNullable<z.ZodInt> {
  const message = `Give a whole number from ${least} to ${most.toLocaleString("en")}.`;
  return z.int(message).min(least, message).max(most, message).nullable();
}

const included = z.boolean("Give true or false.");

const terms = z.strictObject(
  {
    name: line(60).min(1, "Enter a name.").describe("What its partners see it called."),
    presets: z
      .array(line(63).toLowerCase(), "Give a list of presets' slugs, or null for all.")
      .max(MAX_PRESETS, `List at most ${MAX_PRESETS} presets.`)
      .nullable()
      .describe("The slugs of the presets that it offers. Null offers all, later ones too."),
    domains: limit(0, MAX_DOMAINS).describe(`How many domains. Null allows ${MAX_DOMAINS}.`),
    themes: limit(1, MAX_THEMES).describe(
      `How many themes, \`default\` included. Null allows ${MAX_THEMES}.`,
    ),
    storageMb: limit(0, MAX_STORAGE_MB).describe(
      "Megabytes of files, in place of `STORAGE_QUOTA_MB`. Null leaves that.",
    ),
    customCss: included.describe("Whether themes may have custom CSS."),
    ownFonts: included.describe("Whether fonts may be uploaded or linked."),
    ownSender: included.describe("Whether mail may come from the partner's own domain."),
    upgradeUrl: z
      .string("Enter a web address or an email address.")
      .pipe(anyLink)
      .refine((url) => !/^[/#]/.test(url), "Give the whole address, with its domain.")
      .transform((url) => url || null)
      .nullable()
      .describe(
        "Where its partners go for more: a web or email address. `{slug}` and `{externalId}` become the partner's.",
      ),
  },
  "A plan is a JSON object.",
);

export const planChangeSchema = terms.partial();

export const newPlanSchema = planChangeSchema.extend({
  name: terms.shape.name,
  slug: line(63)
    .toLowerCase()
    .refine(
      (slug) => slug === "" || LABEL.test(slug),
      "Use letters a to z, digits and hyphens, and start and end without a hyphen.",
    )
    .optional()
    .describe("What the API calls it, for good. Made from the name if left out."),
});

/** The plan that a partner is on. A form's empty choice is no plan. */
export const planChoice = z
  .string("Give a plan's slug, or null for none.")
  .pipe(line(63).toLowerCase())
  .transform((slug) => slug || null)
  .nullable()
  .describe("A plan's slug. With null, all is allowed.");

export const assignmentSchema = z.strictObject({ plan: planChoice }, "Give an object with a plan.");

export type NewPlan = z.input<typeof newPlanSchema>;
export type PlanChange = z.input<typeof planChangeSchema>;
export type Assignment = z.input<typeof assignmentSchema>;
