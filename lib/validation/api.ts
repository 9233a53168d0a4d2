import { z } from "zod";
import { line } from "./text";

export const newKeySchema = z.object({
  name: line(80).min(1, "Enter a name."),
  /** A slug. Without one, the key reaches every partner. */
  partner: line(63).min(1, "Enter the partner's address.").optional(),
  canWrite: z.boolean("Give true or false."),
});

export type NewKey = z.input<typeof newKeySchema>;

const PAGE_SIZE = "Give a whole number from 1 to 100.";
const CURSOR = "Give the `nextCursor` of the page before.";

/** The query of a list whose cursors look like `cursor`. */
export function pageQuery(cursor: RegExp): z.ZodObject<{
  cursor: z.ZodOptional<z.ZodString>;
  limit: z.ZodDefault<z.ZodCoercedNumber>;
}> {
  return z.object({
    cursor: z
      .string()
      .refine((text) => text.length <= 255 && cursor.test(text), CURSOR)
      .optional()
      .describe("The `nextCursor` of the page before."),
    limit: z.coerce
      .number(PAGE_SIZE)
      .int(PAGE_SIZE)
      .min(1, PAGE_SIZE)
      .max(100, PAGE_SIZE)
      .default(50)
      .describe("The most items on a page."),
  });
}

export type PageQuery = z.output<ReturnType<typeof pageQuery>>;

export const idempotencyKey = z
  .string()
  .regex(/^[ -~]{1,255}$/, "Use 1 to 255 printable ASCII characters, such as a UUID.");
