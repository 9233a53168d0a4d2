import { z } from "zod";
import { line } from "@/lib/validation/text";

export const newKeySchema = z.object({
  name: line(80).min(1, "Enter a name."),
  /** A slug. Without one, the key reaches every partner. */
  partner: line(63).min(1, "Enter the partner's address.").optional(),
  canWrite: z.boolean("Give true or false."),
});

export type NewKey = z.input<typeof newKeySchema>;

export const idempotencyKey = z
  .string()
  .regex(/^[ -~]{1,255}$/, "Use 1 to 255 printable ASCII characters, such as a UUID.");
