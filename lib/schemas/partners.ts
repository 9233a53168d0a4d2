import { z } from "zod";
import { partnerSlug } from "@/lib/routing/slug";
import { line } from "@/lib/validation/text";
import { planChoice } from "./plans";

export const EXTERNAL_ID_LIMIT = 255;

const externalId = z
  .union([z.string(), z.int(), z.null()], "Give text, a whole number or null.")
  .transform((id) => String(id ?? ""))
  .pipe(line(EXTERNAL_ID_LIMIT))
  .transform((id) => id || null)
  .describe(
    `Your own id for it, of up to ${EXTERNAL_ID_LIMIT} characters. No two partners share one.`,
  );

export const newPartnerSchema = z.strictObject(
  {
    name: line(80).min(1, "Enter a name."),
    slug: partnerSlug,
    externalId: externalId.optional(),
    plan: planChoice.optional(),
  },
  "Give an object with a slug and a name.",
);

export const partnerNameSchema = z.object({ name: newPartnerSchema.shape.name });

export const externalIdSchema = z.object({ externalId });

export const partnerChangesSchema = newPartnerSchema
  .omit({ slug: true, plan: true })
  .partial()
  .refine(({ name, externalId }) => name !== undefined || externalId !== undefined, {
    path: ["name"],
    error: "Enter a name, or give an externalId.",
  });

/** Deleting is confirmed by typing the partner's address, which no slip of the hand does. */
export function deletionSchema(slug: string): z.ZodType<Deletion, Deletion> {
  const message = `Type ${slug} to confirm.`;
  return z.object({
    confirm: z.string(message).refine((text) => text.trim().toLowerCase() === slug, message),
  });
}

export type Deletion = { confirm: string };
export type ExternalId = z.input<typeof externalIdSchema>;
export type PartnerName = z.input<typeof partnerNameSchema>;
export type NewPartner = z.input<typeof newPartnerSchema>;

export const CHECKLIST_STEPS = ["logo", "publish", "content", "domain", "team"] as const;

export interface ChecklistStep {
  name: (typeof CHECKLIST_STEPS)[number];
  done: boolean;
}
