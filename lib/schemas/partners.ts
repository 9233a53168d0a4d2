import { z } from "zod";
import { partnerSlug } from "@/lib/routing/slug";
import { line } from "@/lib/validation/text";

export const newPartnerSchema = z.strictObject(
  {
    name: line(80).min(1, "Enter a name."),
    slug: partnerSlug,
  },
  "Give an object with a slug and a name.",
);

export const partnerNameSchema = z.object({ name: newPartnerSchema.shape.name });

/** Deleting is confirmed by typing the partner's address, which no slip of the hand does. */
export function deletionSchema(slug: string): z.ZodType<Deletion, Deletion> {
  const message = `Type ${slug} to confirm.`;
  return z.object({
    confirm: z.string(message).refine((text) => text.trim().toLowerCase() === slug, message),
  });
}

export type Deletion = { confirm: string };
export type PartnerName = z.input<typeof partnerNameSchema>;
export type NewPartner = z.input<typeof newPartnerSchema>;
