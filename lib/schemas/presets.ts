import { z } from "zod";
import { documentSchema } from "@/lib/theme/document";
import { line } from "@/lib/validation/text";

export const MAX_PRESETS = 100;

export const presetWordingSchema = z.strictObject({
  name: line(60).min(1, "Enter a name."),
  description: line(160).optional(),
});

export const newPresetSchema = presetWordingSchema.extend({
  document: documentSchema.optional().describe("Only its style is kept."),
  copyOf: z.string().optional().describe("A preset to start from."),
  fromTheme: z
    .strictObject({ partner: z.string(), theme: z.string() })
    .optional()
    .describe("A partner's theme whose draft to start from."),
});

export const presetChangeSchema = presetWordingSchema.partial().extend({
  document: documentSchema.optional().describe("Replaces the style whole."),
  archived: z.boolean().optional(),
  isDefault: z.literal(true, "Make another preset the default instead.").optional(),
});

export const applyPresetSchema = z.strictObject({
  preset: z.string(),
  keepColors: z.boolean().default(false),
});

export type PresetWording = z.input<typeof presetWordingSchema>;
export type NewPreset = z.input<typeof newPresetSchema>;
export type PresetChange = z.input<typeof presetChangeSchema>;
