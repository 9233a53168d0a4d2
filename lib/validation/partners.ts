import { z } from "zod";
import { partnerSlug } from "@/lib/routing/slug";
import { line } from "./text";

export const newPartnerSchema = z.strictObject(
  {
    name: line(80).min(1, "Enter a name."),
    slug: partnerSlug,
  },
  "Give an object with a slug and a name.",
);

export type NewPartner = z.input<typeof newPartnerSchema>;
