import { clamp, hueCloseness, NEUTRAL_CHROMA, type Oklch, toHex, toOklch } from "@/lib/color/oklch";
import { cleanShade } from "@/lib/color/ramp";
import type { ColorRole } from "@/lib/theme/roles";
import type { Context, Rule } from "./context";
import { pick } from "./neutrals";
import { muddiness } from "./seeds";

function tint(context: Context): string {
  const primary = toOklch(context.color("primary"));
  const { c, h } = primary;
  const page = toOklch(context.page.background).l;
  if (context.page.dark) {
    const chroma = Math.min(c * 0.4, 0.055) * (1 - 0.55 * muddiness(h));
    return toHex({ ...cleanShade(primary, Math.max(page, 0.15) + 0.11), c: chroma });
  }
  // Yellow needs more chroma and light than other hues to look like a tint and not like beige.
  const yellow = hueCloseness(h, 105, 45);
  return toHex({ l: page - 0.04 + 0.022 * yellow, c: Math.min(c * 0.25, 0.03 + 0.03 * yellow), h });
}

/** Kept clear of the text colour on a light page, and from glaring on a dark one. */
function link(context: Context): string {
  const primary = context.color("primary");
  const color = toOklch(primary);
  if (context.page.dark) {
    return color.l >= 0.74
      ? primary
      : toHex({ ...color, l: 0.74, c: Math.min(color.c * 1.25, 0.16) });
  }
  const tooDark = color.c >= NEUTRAL_CHROMA && color.l < 0.38;
  return tooDark ? toHex({ ...color, l: 0.42, c: color.c * 1.4 }) : primary;
}

/** Towards the text colour, or back from it when the link is already there. */
function linkHover(context: Context): string {
  const color = toOklch(context.color("link"));
  const atEnd = context.page.dark ? color.l > 0.88 : color.l < 0.3;
  const step = pick(context, [-0.09, 0.08]) * (atEnd ? -1.4 : 1);
  return toHex(cleanShade(color, clamp(color.l, 0.2, 1) + step));
}

function status(light: Oklch, dark: Oklch): Rule {
  return { ideal: ({ page }) => toHex(page.dark ? dark : light) };
}

export const SHADE_RULES = {
  primaryLight: { ideal: tint, limits: ({ page }) => [page.ink] },
  primaryBorder: { ideal: ({ color }) => color("primary") },
  link: { ideal: link },
  linkHover: { ideal: linkHover },
  focusRing: { ideal: ({ color, page }) => color(page.dark ? "link" : "primaryBorder") },
  success: status({ l: 0.51, c: 0.13, h: 152 }, { l: 0.77, c: 0.15, h: 154 }),
  warning: status({ l: 0.535, c: 0.125, h: 64 }, { l: 0.82, c: 0.14, h: 80 }),
  error: status({ l: 0.53, c: 0.2, h: 26 }, { l: 0.73, c: 0.16, h: 22 }),
} satisfies Partial<Record<ColorRole, Rule>>;
