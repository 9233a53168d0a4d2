import { z } from "zod";
import { BUTTON_ROLES } from "./buttons";
import { COLOR_ROLES, SCHEMES } from "./roles";
import { SCALE_NAMES, SCALE_STEPS } from "./tokens";
import { VALUE_NAMES, type ValueDeclaration, type ValueName, VALUES } from "./values";

const FAMILY = String.raw`("[\p{L}\p{M}\p{N} _-]{1,80}"|[\w-][\w -]{0,79})`;
const LENGTH = String.raw`\d{1,6}(\.\d{1,30})?(e-\d{1,3})?(px|rem)?`;
const SHADOW = String.raw`(${LENGTH} ){4}rgb\(0 0 0 / [\d.]{1,10}\)`;

const FORMS: Record<ValueDeclaration["type"], RegExp> = {
  fontFamily: new RegExp(`^${FAMILY}(, ${FAMILY}){0,40}$`, "u"),
  dimension: new RegExp(`^${LENGTH}$`),
  shadow: new RegExp(`^${SHADOW}(, ${SHADOW}){0,4}$`),
};

const hex = z
  .string("Give a colour as #rrggbb.")
  .regex(/^#[\da-f]{6}$/, "Give a colour as #rrggbb.");

function each<Key extends string | number, Value extends z.ZodType>(
  keys: readonly Key[],
  schemaOf: (key: Key) => Value,
): z.ZodObject<Record<string, Value>, z.core.$strict> {
  return z.strictObject(Object.fromEntries(keys.map((key) => [key, schemaOf(key)])));
}

function value(name: ValueName): z.ZodString {
  const message = "This is no value that a theme resolves to.";
  return z.string(message).regex(FORMS[VALUES[name].type], message);
}

const roles = each(COLOR_ROLES, (role) => (role in BUTTON_ROLES ? hex.optional() : hex));

/**
 * Tokens as any release stored them. They are written into pages unescaped, so those that come from
 * outside must have exactly the forms that the engine makes.
 */
export const storedTokensSchema = z.strictObject({
  colors: each(SCHEMES, () => roles),
  scales: each(SCALE_NAMES, () => each(SCALE_STEPS, () => hex)),
  values: each(VALUE_NAMES, value),
});
