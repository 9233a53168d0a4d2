import { passesAll, type Requirement } from "@/lib/color/nearest-passing";
import { strongestOn } from "@/lib/color/contrast";
import { clamp, toHex, toOklch } from "@/lib/color/oklch";
import type { ColorRole } from "@/lib/theme/roles";
import type { Context, Rule } from "./context";
import { roomForLabel } from "./label-room";

/** A number for a light page and one for a dark page. */
export type ByPage = readonly [light: number, dark: number];

export function pick({ page }: Context, [light, dark]: ByPage): number {
  return page.dark ? dark : light;
}

/** Near black, a step of lightness is too small for a screen to show. */
const DARKEST_BASE = 0.15;

/** A neutral that lies `step` in lightness from another role, in that role's own colour. */
function stepFrom(context: Context, base: ColorRole, step: number): string {
  const { page, overrides } = context;
  const from = toOklch(context.color(base));
  const l = clamp(Math.max(from.l, DARKEST_BASE) + step, 0, 1);
  if (overrides[base] ?? overrides.background) return toHex({ ...from, l });
  const share = page.dark ? 1 : Math.min(1, 0.25 + (1 - l) * 6);
  return toHex({ ...page.neutral, l, c: page.neutral.c * share });
}

function ground(base: ColorRole, steps: ByPage): Rule {
  return {
    ideal: (context) => stepFrom(context, base, pick(context, steps)),
    limits: ({ page }) => [page.ink],
  };
}

function line(steps: ByPage, highContrastSteps: ByPage): Rule {
  return {
    ideal: (context) =>
      stepFrom(context, "surface", pick(context, context.highContrast ? highContrastSteps : steps)),
  };
}

function ink(lightness: ByPage, highContrastLightness: ByPage, tint: number): Rule {
  return {
    ideal: (context) => {
      const { neutral } = context.page;
      const l = pick(context, context.highContrast ? highContrastLightness : lightness);
      return toHex({ ...neutral, l, c: neutral.c * tint * (l > 0.9 ? 0.4 : 1) });
    },
  };
}

/** A hand-set code colour gets a block that suits it, even a dark one on a light page. */
function codeBackground(context: Context): string {
  const usual = stepFrom(context, "background", pick(context, [-0.035, 0.065]));
  const { codeText } = context.overrides;
  if (!codeText) return usual;
  const readable: Requirement[] = [{ against: codeText, ratio: context.textRatio }];
  if (passesAll(usual, readable)) return usual;
  const l = clamp(toOklch(strongestOn(codeText)).l, 0.22, 0.98);
  return toHex({ ...context.page.neutral, l });
}

export const NEUTRAL_RULES = {
  background: { ideal: ({ page }) => page.background, limits: ({ page }) => [page.ink] },
  backgroundAlt: ground("background", [-0.022, 0.022]),
  surface: ground("background", [0.025, 0.045]),
  surfaceHover: ground("surface", [-0.035, 0.04]),
  text: ink([0.22, 0.955], [0.13, 0.99], 1),
  textMuted: ink([0.49, 0.74], [0.36, 0.86], 1.3),
  border: line([-0.085, 0.085], [-0.36, 0.36]),
  borderHover: line([-0.18, 0.18], [-0.52, 0.52]),
  inputBorder: line([-0.3, 0.26], [-0.58, 0.56]),
  codeBackground: { ideal: codeBackground, limits: roomForLabel },
  codeText: ink([0.3, 0.91], [0.18, 0.97], 1.3),
} satisfies Partial<Record<ColorRole, Rule>>;
