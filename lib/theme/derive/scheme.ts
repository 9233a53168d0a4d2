import { nearestPassing, passesAll, type Requirement } from "@/lib/color/nearest-passing";
import { cleanShade, sameHue } from "@/lib/color/ramp";
import { recordOf } from "@/lib/theme/record";
import {
  COLOR_ROLES,
  type ColorRole,
  CONTRAST_PAIRS,
  isHighContrast,
  requiredRatio,
  ROLES,
} from "@/lib/theme/roles";
import type { SchemeColors } from "@/lib/theme/tokens";
import { CHART_RULES } from "./charts";
import type { Context, Rule, SchemeInput } from "./context";
import { FILL_RULES } from "./fills";
import { NEUTRAL_RULES } from "./neutrals";
import { derivePage } from "./page";
import { SHADE_RULES } from "./shades";

const RULES: Record<ColorRole, Rule> = {
  ...NEUTRAL_RULES,
  ...FILL_RULES,
  ...SHADE_RULES,
  ...CHART_RULES,
};

/** Whether a hand-set colour stands as it is, or moves to the nearest one that passes. */
export type OverridePolicy = "keep" | "adjust";

const PAIRS_ON = recordOf(COLOR_ROLES, (role) =>
  CONTRAST_PAIRS.filter(({ background }) => background === role),
);

/**
 * A derived ground makes way for hand-set text that is readable on the page, and a code block
 * for any. The page itself does not, or one mistaken text colour would repaint everything.
 */
function handSetOn(ground: ColorRole, context: Context): Requirement[] {
  const { overrides, page, scheme } = context;
  if (ground === "background" || context.highContrast) return [];
  return PAIRS_ON[ground].flatMap(({ foreground, kind }) => {
    const against = overrides[foreground];
    if (!against) return [];
    const requirement = { against, ratio: requiredRatio(kind, scheme) };
    const liesOnPage = ROLES[foreground].contrast?.on.includes("background");
    const honoured = liesOnPage
      ? passesAll(page.background, [requirement])
      : ground === "codeBackground";
    return honoured ? [requirement] : [];
  });
}

function settle(role: ColorRole, context: Context, policy: OverridePolicy): string {
  const override = context.overrides[role];
  if (override && policy === "keep") return override;
  const rule = RULES[role];
  const wanted = override ?? rule.ideal(context);
  const requirements = rule.limits?.(context, wanted) ?? context.requirements(role);
  if (override) return nearestPassing(wanted, requirements) ?? wanted;
  const ramp = rule.limits ? sameHue : cleanShade;
  return nearestPassing(wanted, [...requirements, ...handSetOn(role, context)], ramp) ?? wanted;
}

/** Every role of one scheme. Grounds settle first, because what lies on them asks for them. */
export function deriveScheme(input: SchemeInput, policy: OverridePolicy): SchemeColors {
  const settled: Partial<SchemeColors> = {};
  const context: Context = {
    ...input,
    page: derivePage(input),
    highContrast: isHighContrast(input.scheme),
    textRatio: requiredRatio("text", input.scheme),
    color: (role) => (settled[role] ??= settle(role, context, policy)),
    requirements: (role) => {
      const { contrast } = ROLES[role];
      if (!contrast) return [];
      const ratio = requiredRatio(contrast.kind, input.scheme);
      return contrast.on.map((ground) => ({ against: context.color(ground), ratio }));
    },
  };
  return recordOf(COLOR_ROLES, context.color);
}
