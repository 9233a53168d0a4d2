import { z } from "zod";
import { parseColor } from "@/lib/color/parse";
import { IMAGE_NAME } from "@/lib/theme/asset-name";
import { line } from "@/lib/validation/text";

/** Any opaque CSS colour, stored as `#rrggbb`. */
export const color = z.string("Enter a colour, such as #1a73e8.").transform((text, context) => {
  const parsed = parseColor(text);
  if ("hex" in parsed) return parsed.hex;
  context.addIssue({ code: "custom", message: parsed.problem });
  return z.NEVER;
});

export const image = z.string().regex(IMAGE_NAME, "Name an uploaded image.");

export const fontFamily = line(60).regex(
  /^[\p{L}\p{N}][\p{L}\p{N} _-]*$/u,
  "Enter one font's name, in letters, digits, spaces and hyphens.",
);

/** A length in pixels, also read from `"12px"` and `"0.75rem"`. */
export function pixels(least: number, most: number): z.ZodType<number> {
  const message = `Enter a size from ${least} to ${most} px.`;
  return z.preprocess(readPixels, z.number(message).min(least, message).max(most, message));
}

function readPixels(value: unknown): unknown {
  const match =
    typeof value === "string" && /^(\d{0,6}[.,]?\d{1,20}) *(px|r?em)?$/i.exec(value.trim());
  if (!match) return value;
  const [, amount = "", unit = "px"] = match;
  return Number(amount.replace(",", ".")) * (unit.toLowerCase() === "px" ? 1 : 16);
}

/** One of `options`; the first is the default. */
export function choice<const T extends readonly [string, ...string[]]>(
  ...options: T
): z.ZodDefault<z.ZodEnum<{ [K in T[number]]: K }>> {
  const schema = z.enum(options, `Choose one of: ${options.join(", ")}.`);
  return schema.default(options[0] as never) as never;
}

/** Fields that belong together. A missing group is read as an empty one. */
export function group<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodPrefault<z.ZodObject<Shape, z.core.$strict>> {
  return z.strictObject(shape, "Give an object of fields.").prefault({} as never);
}
