import { strongestOn } from "@/lib/color/contrast";
import { BLACK, WHITE } from "@/lib/color/hex";
import { nearestPassing, type Requirement } from "@/lib/color/nearest-passing";
import { type Oklch, toHex, toOklch } from "@/lib/color/oklch";
import { isHighContrast, modeOf, requiredRatio, ROLES } from "@/lib/theme/roles";
import type { PageColors, SchemeInput } from "./context";
import { neutralOf } from "./seeds";

/** More than the 7 that text needs, so that links and status colours keep some hue. */
const HIGH_CONTRAST_HEADROOM = 12;

function isDark(hex: string): boolean {
  return strongestOn(hex) === WHITE;
}

/** A background set by hand, or one to suit a card that was set to the other mode's side. */
function chosenBackground({ scheme, overrides }: SchemeInput): string | undefined {
  const { background, surface } = overrides;
  if (background || !surface || isDark(surface) === (modeOf(scheme) === "dark")) return background;
  const card = toOklch(surface);
  return toHex({ ...card, l: card.l + (isDark(surface) ? -0.04 : 0.02) });
}

function defaultBackground({ scheme }: SchemeInput, { c, h }: Oklch): string {
  if (scheme === "lightHighContrast") return WHITE;
  if (scheme === "light") return toHex({ l: 0.99, c: c * 0.18, h });
  return toHex({ l: scheme === "dark" ? 0.175 : 0.13, c: c * 0.8, h });
}

/** Usually black or white, but a grey when hand-set grounds lie on both sides of it. */
function commonInk(background: string, { scheme, overrides }: SchemeInput): Requirement {
  const ratio = requiredRatio("text", scheme);
  const handSet = ROLES.text.contrast?.on.flatMap((role) => overrides[role] ?? []) ?? [];
  const grounds = [background, ...handSet].map((against) => ({ against, ratio }));
  const strongest = strongestOn(background);
  return { against: nearestPassing(strongest, grounds) ?? strongest, ratio };
}

export function derivePage(input: SchemeInput): PageColors {
  const chosen = chosenBackground(input);
  const tint = chosen ? toOklch(chosen) : neutralOf(input.seeds);
  const neutral = { ...tint, c: Math.min(tint.c, 0.035) };
  const background = chosen ?? defaultBackground(input, neutral);
  const dark = isDark(background);
  if (!isHighContrast(input.scheme)) {
    return { dark, background, neutral, ink: commonInk(background, input) };
  }
  const ink = { against: dark ? WHITE : BLACK, ratio: HIGH_CONTRAST_HEADROOM };
  return { dark, background: nearestPassing(background, [ink]) ?? background, neutral, ink };
}
