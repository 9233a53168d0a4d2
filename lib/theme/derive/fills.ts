import { contrastRatio } from "@/lib/color/contrast";
import { BLACK, WHITE } from "@/lib/color/hex";
import { nearestPassing, passesAll, type Requirement } from "@/lib/color/nearest-passing";
import { isNearBlack, isNearWhite, toHex, toOklch } from "@/lib/color/oklch";
import { cleanShade } from "@/lib/color/ramp";
import { deepenFor } from "@/lib/theme/buttons";
import { type ColorRole, requiredRatio } from "@/lib/theme/roles";
import type { Context, Rule } from "./context";
import { roomForLabel } from "./label-room";
import { deriveAccent, deriveSecondary } from "./seeds";

const HOVER_STEP = 0.055;

/** A seed as it fills a shape on this page: itself, unless it would vanish there. */
function onPage(seed: string, { page, scheme }: Context): string {
  const color = toOklch(seed);
  if (!page.dark) return isNearWhite(color) ? toHex({ ...color, l: 0.24, c: color.c / 2 }) : seed;
  const visible = [{ against: page.background, ratio: requiredRatio("graphic", scheme) }];
  if (passesAll(seed, visible)) return seed;
  if (isNearBlack(color)) return toHex({ ...color, l: 0.96, c: color.c / 3 });
  return nearestPassing(seed, visible) ?? seed;
}

/** Light mode keeps the seed even on a page that was made dark by hand. */
function primary(context: Context): string {
  const { scheme, seeds } = context;
  const kept = scheme === "light" && !isNearWhite(toOklch(seeds.primary));
  return kept ? seeds.primary : onPage(seeds.primary, context);
}

function brandOf({ overrides, seeds }: Context): string {
  return overrides.primary ?? seeds.primary;
}

/** A fill that is ours to choose makes way for a label that was set by hand. */
function underLabel(hex: string, label: ColorRole, { overrides, textRatio }: Context): string {
  const against = overrides[label];
  return (against && nearestPassing(hex, [{ against, ratio: textRatio }], cleanShade)) ?? hex;
}

function secondary(context: Context): string {
  if (context.seeds.secondary) return onPage(context.seeds.secondary, context);
  const derived = deriveSecondary(context.color("primary"), context.page.dark);
  return underLabel(derived, "textOnSecondary", context);
}

function accent(context: Context): string {
  if (context.seeds.accent) return onPage(context.seeds.accent, context);
  return underLabel(onPage(deriveAccent(brandOf(context)), context), "textOnAccent", context);
}

/** Buttons stay the brand colour when asked to, or when its label or hover was chosen by hand. */
function action({ color, seeds, overrides, page, scheme, highContrast }: Context): string {
  const fill = color("primary");
  const isChosen = seeds.exactButtons || overrides.textOnPrimary || overrides.primaryHover;
  if (isChosen || highContrast) return fill;
  const deeper = deepenFor(fill, overrides.textOnAction);
  const sinks = contrastRatio(deeper, page.background) < requiredRatio("graphic", scheme);
  return page.dark && sinks ? fill : deeper;
}

interface Hovered {
  fill: ColorRole;
  hover: ColorRole;
  label: ColorRole;
}

const PRIMARY: Hovered = { fill: "primary", hover: "primaryHover", label: "textOnPrimary" };
const ACTION: Hovered = { fill: "action", hover: "actionHover", label: "textOnAction" };

/** The label that both a fill and its hover must carry. */
function hoverLimits(roles: Hovered, context: Context): Requirement[] {
  const { color, overrides, textRatio: ratio } = context;
  const [label = WHITE, hover] = [overrides[roles.label], overrides[roles.hover]];
  const onFill = [{ against: color(roles.fill), ratio }];
  const suitsBoth = hover && nearestPassing(label, [...onFill, { against: hover, ratio }]);
  const against = suitsBoth ?? [label, WHITE].find((hex) => passesAll(hex, onFill)) ?? BLACK;
  return [{ against, ratio }];
}

/** Darker on a light page and lighter on a dark one, unless the label or the range forbids it. */
function hover(roles: Hovered, context: Context): string {
  const color = toOklch(context.color(roles.fill));
  const lighter = color.l < 0.3 || (context.page.dark && color.l < 0.85);
  const first = Math.max(color.l, 0.22) + (lighter ? HOVER_STEP : -HOVER_STEP);
  const preferred = toHex(cleanShade(color, first));
  if (passesAll(preferred, hoverLimits(roles, context))) return preferred;
  return toHex(cleanShade(color, color.l + (lighter ? -HOVER_STEP : HOVER_STEP)));
}

function isBrandButton({ color }: Context): boolean {
  return color("action") === color("primary");
}

/** A button in the brand colour takes that colour's hover and label, unless it has its own. */
function followsPrimary(context: Context): boolean {
  const { actionHover, textOnAction } = context.overrides;
  return isBrandButton(context) && !actionHover && !textOnAction;
}

function labelOn(role: ColorRole): Rule {
  return {
    ideal: ({ color, textRatio }) => {
      if (contrastRatio(WHITE, color(role)) >= textRatio) return WHITE;
      const { c, h } = toOklch(color(role));
      return toHex({ l: 0.19, c: Math.min(c, 0.03), h });
    },
  };
}

export const FILL_RULES = {
  primary: { ideal: primary, limits: roomForLabel },
  primaryHover: {
    ideal: (context) => hover(PRIMARY, context),
    limits: (context) => hoverLimits(PRIMARY, context),
  },
  textOnPrimary: labelOn("primary"),
  action: { ideal: action, limits: roomForLabel },
  actionHover: {
    ideal: (context) =>
      followsPrimary(context) ? context.color("primaryHover") : hover(ACTION, context),
    limits: (context) => hoverLimits(followsPrimary(context) ? PRIMARY : ACTION, context),
  },
  actionBorder: {
    ideal: (context) => context.color(isBrandButton(context) ? "primaryBorder" : "action"),
  },
  textOnAction: {
    ideal: (context) =>
      followsPrimary(context) ? context.color("textOnPrimary") : labelOn("action").ideal(context),
  },
  secondary: { ideal: secondary, limits: roomForLabel },
  textOnSecondary: labelOn("secondary"),
  accent: { ideal: accent, limits: roomForLabel },
  textOnAccent: labelOn("accent"),
} satisfies Partial<Record<ColorRole, Rule>>;
