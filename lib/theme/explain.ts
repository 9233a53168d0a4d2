import { contrastRatio, formatRatio } from "@/lib/color/contrast";
import { WHITE } from "@/lib/color/hex";
import { isNearBlack, isNearWhite, toOklch } from "@/lib/color/oklch";
import { type ThemeDocument, withDefaults } from "./document";
import { type ColorRole, isHighContrast, modeOf, requiredRatio, ROLES, type Scheme } from "./roles";
import type { SchemeColors, ThemeTokens } from "./tokens";

interface Subject {
  scheme: Scheme;
  colors: SchemeColors;
  /** The colour that the partner gave and might expect to see. */
  seed: string;
  role: ColorRole;
}

function direction({ colors, seed, role }: Subject): string {
  return toOklch(colors[role]).l > toOklch(seed).l ? "lighter" : "darker";
}

function explainFill(subject: Subject): string {
  const { scheme, colors, seed, role } = subject;
  const [given, shown] = [toOklch(seed), toOklch(colors[role])];
  if (isNearWhite(given)) return "Your colour is almost white, so a dark neutral stands in for it.";
  if (isNearBlack(given) && isNearWhite(shown)) {
    return "Your colour is almost black, so it turns almost white on a dark page.";
  }
  if (isHighContrast(scheme)) {
    return `High contrast asks more than your colour can give, so this is a ${direction(subject)} shade of it.`;
  }
  const ratio = formatRatio(contrastRatio(seed, colors.background));
  return `Your colour reaches only ${ratio} on this page, so this is the nearest ${direction(subject)} shade that stands out.`;
}

function explainShade(subject: Subject): string {
  const { scheme, colors, seed, role } = subject;
  const { kind = "text", on = [] } = ROLES[role].contrast ?? {};
  const worst = Math.min(...on.map((ground) => contrastRatio(seed, colors[ground])));
  const required = requiredRatio(kind, scheme);
  const shade = `a ${direction(subject)} shade`;
  if (worst >= required)
    return `This is ${shade} of your colour, which is easier to pick out here.`;
  const what = kind === "text" ? "text needs" : "lines and shapes need";
  return `Your colour reaches only ${formatRatio(worst)} here and ${what} ${required}:1, so this is ${shade} of it.`;
}

function explainButton({ colors }: Subject): string | undefined {
  if (colors.action === colors.primary) return undefined;
  const ratio = formatRatio(contrastRatio(colors.textOnAction, colors.primary));
  return `The label would reach only ${ratio} on your colour, so buttons are a slightly deeper shade of it.`;
}

function explainLabel({ scheme, colors }: Subject, fill: ColorRole): string | undefined {
  const ratio = contrastRatio(WHITE, colors[fill]);
  if (ratio >= requiredRatio("text", scheme)) return undefined;
  return `White text would reach only ${formatRatio(ratio)} on your colour, so the label is dark.`;
}

/** Why a role is not simply the brand's colour, in a sentence; undefined when nobody would ask. */
export function explainRole(
  { document, tokens }: { document: ThemeDocument; tokens: ThemeTokens },
  scheme: Scheme,
  role: ColorRole,
): string | undefined {
  const { seeds, overrides } = withDefaults(document);
  const handSet = overrides[modeOf(scheme)];
  const colors = tokens.colors[scheme];
  if (handSet[role]) {
    return handSet[role] === colors[role]
      ? "You set this colour by hand."
      : "This is the colour that you set by hand, adjusted for high contrast.";
  }
  const brand = { scheme, colors, role, seed: handSet.primary ?? seeds.primary };
  switch (role) {
    case "primary":
    case "secondary":
    case "accent": {
      const seed = seeds[role];
      if (!seed) return `You gave no ${role} colour, so this one is chosen to suit your brand's.`;
      return seed === colors[role] ? undefined : explainFill({ ...brand, seed });
    }
    case "link":
    case "primaryBorder":
    case "focusRing":
    case "chart1":
      return brand.seed === colors[role] ? undefined : explainShade(brand);
    case "textOnPrimary":
      return explainLabel(brand, "primary");
    case "action":
      return explainButton(brand);
    case "textOnAction":
      return explainLabel(brand, "action");
    default:
      return undefined;
  }
}
