import { z } from "zod";
import { ERROR_STATUS } from "@/lib/validation/errors";
import { COLOR_ROLES, SCHEMES } from "@/lib/theme/roles";

/** A `Date` in an operation's result, and ISO 8601 text on the wire. */
export const moment = z.iso.datetime().transform((text) => new Date(text));

export function listOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; nextCursor: z.ZodNullable<z.ZodString> }> {
  return z.object({
    items: z.array(item),
    nextCursor: z
      .string()
      .nullable()
      .describe("Pass it as `cursor` for the next page. Null on the last."),
  });
}

export const ColorRole = z.enum(COLOR_ROLES);

export const ContrastFailure = z.object({
  scheme: z.enum(SCHEMES),
  foreground: ColorRole,
  background: ColorRole,
  ratio: z.number().describe("By WCAG 2.2, unrounded."),
  required: z.number(),
  passes: z.literal(false),
  grade: z.literal("fail"),
});

export const Problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string().describe("What went wrong, in words for people."),
    code: z.enum([...Object.keys(ERROR_STATUS), "wrong_method"]).describe("The same for programs."),
    errors: z
      .array(
        z.object({ path: z.string().describe("Such as `seeds.primary`."), message: z.string() }),
      )
      .describe("The fields at fault."),
    retryAfter: z.int().optional().describe("With `rate_limited`: seconds to wait."),
    feature: z
      .string()
      .optional()
      .describe("With `not_in_plan`: the plan's field that forbids it."),
    plan: z.string().optional().describe("With `not_in_plan`: the plan's slug."),
    upgradeUrl: z
      .string()
      .nullish()
      .describe("With `not_in_plan` or `over_quota`: where the partner can get more."),
    neededBytes: z.int().optional().describe("With `over_quota`: the size of the upload."),
    usedBytes: z.int().optional().describe("With `over_quota`: the size of the partner's files."),
    quotaBytes: z.int().optional().describe("With `over_quota`: what they may weigh together."),
    candidates: z
      .array(z.object({ name: z.string(), hex: z.string() }))
      .optional()
      .describe("From an import: colours that may be the brand's, likeliest first."),
    failures: z
      .array(ContrastFailure)
      .optional()
      .describe("With `low_contrast`: the unreadable pairs."),
  })
  .describe("An error, as RFC 9457 problem details.");

export const OVER_QUOTA = "The partner's storage is full.";

export const ImageWarnings = z
  .array(z.string())
  .describe("What of the file could not be drawn as it is, and what to export instead.");
