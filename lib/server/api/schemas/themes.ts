import { z } from "zod";
import { ImageWarnings } from "./common";
import { documentSchema } from "@/lib/theme/document";
import { recordOf } from "@/lib/theme/record";
import { SCHEMES } from "@/lib/theme/roles";
import { SCALE_NAMES } from "@/lib/theme/tokens";
import { VALUE_NAMES } from "@/lib/theme/values";
import { ColorRole, moment } from "./common";

export const ThemeDocument = documentSchema;

/** Only the merged result can be judged, so OpenAPI describes it from the document's fields. */
export const ThemePatch = z.looseObject({}, "A theme is a JSON object.");

export const Theme = z.object({
  name: z.string(),
  liveVersion: z.int().describe("0 until the first publish."),
  hasUnpublishedChanges: z.boolean().describe("Whether the draft differs from the live version."),
  domains: z
    .array(z.string())
    .describe("The domains that chose this theme. Others serve `default`."),
  createdAt: moment,
});

export const SchemeColors = z
  .record(ColorRole, z.string())
  .describe("Each colour role, as `#rrggbb`.");

export const Tokens = z
  .object({
    colors: z.object(recordOf(SCHEMES, () => SchemeColors)),
    scales: z
      .record(z.enum(SCALE_NAMES), z.record(z.string(), z.string()))
      .describe("Shades from 50 to 950."),
    values: z
      .record(z.enum(VALUE_NAMES), z.string())
      .describe("Fonts, radii and the like, as CSS."),
  })
  .describe("What a document resolves to.");

export const Publication = z.object({
  version: z.int().describe("From 1."),
  publishedAt: moment,
  publishedBy: z.string().describe("The user's or the key's name."),
});

export const Version = Publication.extend({ document: ThemeDocument, tokens: Tokens });

export const Schedule = z.object({ at: moment, publishedBy: z.string() });

export const ShareLink = z.object({ id: z.string(), createdBy: z.string(), expiresAt: moment });

export const SeededDraft = z.object({
  palette: z
    .array(
      z.object({ hex: z.string(), share: z.number().describe("Of the artwork, from 0 to 1.") }),
    )
    .describe("The logo's colours, the likeliest brand colour first."),
  warnings: ImageWarnings,
  draft: ThemeDocument,
});

export const DiscardedDraft = z.object({
  draft: ThemeDocument,
  discarded: ThemeDocument,
});

const Fixes = z.array(z.object({ path: z.string(), hex: z.string() }));

export const ImportReport = z.object({
  draft: ThemeDocument,
  format: z.string().describe("What the file was read as."),
  unused: z.array(z.string()).describe("The file's variables or tokens that had no effect."),
  missingFiles: z
    .array(z.string())
    .describe("Fields left out, as they name files that this partner lacks."),
  locked: z.array(z.string()).describe("Fields left out, as the partner's plan locks them."),
  fixes: Fixes.describe(
    "Changes that would make the imported colours readable, and so publishable.",
  ),
  fixed: Fixes.describe("The changes that `fix` made."),
  kept: z
    .array(z.object({ path: z.string(), value: z.unknown().optional() }))
    .describe("Fields that `keepIdentity` left as they were, with the file's values."),
  warnings: z.array(z.string()).describe("About fonts that will not load."),
});

export const Preset = z.object({
  slug: z.string(),
  name: z.string(),
  description: z.string(),
  document: ThemeDocument,
  isDefault: z.boolean().describe("Whether new partners start from it."),
  archived: z.boolean().describe("Hidden from partners and their keys."),
});
