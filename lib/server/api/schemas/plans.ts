import { z } from "zod";

const limit = z.int().nullable().describe("Null leaves the installation's own limit.");

const terms = z.object({
  slug: z.string(),
  name: z.string(),
  presets: z.array(z.string()).nullable().describe("The slugs of those offered, or null for all."),
  domains: limit,
  themes: limit,
  storageMb: limit,
  customCss: z.boolean(),
  ownFonts: z.boolean(),
  ownSender: z.boolean(),
  upgradeUrl: z.string().nullable(),
});

export const Plan = terms.extend({ partners: z.int().describe("How many are on it.") });

const amounts = z.object({ domains: z.int(), themes: z.int(), storageBytes: z.int() });

export const PartnerPlan = z.object({
  plan: terms.nullable().describe("With this partner filled into its `upgradeUrl`."),
  limits: amounts.describe("The plan's, or the installation's where it sets none."),
  used: amounts.describe("After a downgrade, these can be above the limits."),
});
