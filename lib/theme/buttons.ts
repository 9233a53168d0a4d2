import { contrastRatio, luminance } from "@/lib/color/contrast";
import { WHITE } from "@/lib/color/hex";
import { nearestPassing } from "@/lib/color/nearest-passing";
import { recordOf } from "./record";
import { type ColorRole, requiredRatio, SCHEMES } from "./roles";
import type { SchemeColors, ThemeTokens } from "./tokens";

/** Each role of a button, and the role that it repeats while buttons are the exact brand colour. */
export const BUTTON_ROLES = {
  action: "primary",
  actionHover: "primaryHover",
  actionBorder: "primaryBorder",
  textOnAction: "textOnPrimary",
} as const satisfies Partial<Record<ColorRole, ColorRole>>;

/** Below this, a shade deep enough for a white label no longer looks like the same colour. */
const NEARLY_READABLE = 3;

/** `fill`, or where a light label falls just short on it, the nearest shade that carries one. */
export function deepenFor(fill: string, label = WHITE): string {
  if (luminance(label) < luminance(fill) || contrastRatio(label, fill) < NEARLY_READABLE) {
    return fill;
  }
  return nearestPassing(fill, [{ against: label, ratio: requiredRatio("text", "light") }]) ?? fill;
}

/** Versions stored without the button roles painted their buttons with `primary`, and still do. */
export function withButtonRoles(stored: ThemeTokens): ThemeTokens {
  const complete = (colors: SchemeColors): SchemeColors => ({
    ...Object.fromEntries(Object.entries(BUTTON_ROLES).map(([role, as]) => [role, colors[as]])),
    ...colors,
  });
  return { ...stored, colors: recordOf(SCHEMES, (scheme) => complete(stored.colors[scheme])) };
}
