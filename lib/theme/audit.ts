import { contrastRatio } from "@/lib/color/contrast";
import type { Overrides } from "./derive/context";
import { deriveScheme } from "./derive/scheme";
import type { Seeds } from "./derive/seeds";
import { type ThemeDocument, withDefaults } from "./document";
import {
  COLOR_MODES,
  COLOR_ROLES,
  type ColorMode,
  type ColorRole,
  CONTRAST_PAIRS,
  requiredRatio,
  type Scheme,
  SCHEMES,
} from "./roles";
import type { SchemeColors, ThemeTokens } from "./tokens";

/** The WCAG level that a pair reaches. Graphics have no level above AA. */
export type Grade = "AAA" | "AA" | "fail";

export interface ContrastResult {
  scheme: Scheme;
  foreground: ColorRole;
  background: ColorRole;
  /** Unrounded; show it with `formatRatio`. */
  ratio: number;
  required: number;
  passes: boolean;
  grade: Grade;
}

export interface ContrastFix {
  path: `overrides.${ColorMode}.${ColorRole}`;
  hex: string;
}

const AAA_RATIO = 7;
/** A fix lets derived grounds shift, which can call for another. */
const REPAIR_ROUNDS = 4;

function auditScheme(scheme: Scheme, colors: SchemeColors): ContrastResult[] {
  return CONTRAST_PAIRS.map(({ foreground, background, kind }) => {
    const ratio = contrastRatio(colors[foreground], colors[background]);
    const required = requiredRatio(kind, scheme);
    const passes = ratio >= required;
    const level = kind === "text" && ratio >= AAA_RATIO ? "AAA" : "AA";
    const grade = passes ? level : "fail";
    return { scheme, foreground, background, ratio, required, passes, grade };
  });
}

/** Every declared pair in every scheme. */
export function auditTheme(tokens: ThemeTokens): ContrastResult[] {
  return SCHEMES.flatMap((scheme) => auditScheme(scheme, tokens.colors[scheme]));
}

function repair(scheme: ColorMode, seeds: Seeds, handSet: Overrides): Overrides {
  const overrides = { ...handSet };
  const input = { scheme, seeds, overrides };
  for (let round = 0; round < REPAIR_ROUNDS; round++) {
    if (auditScheme(scheme, deriveScheme(input, "keep")).every(({ passes }) => passes)) break;
    const adjusted = deriveScheme(input, "adjust");
    for (const role of COLOR_ROLES) overrides[role] &&= adjusted[role];
  }
  return overrides;
}

/**
 * The nearest passing colour for each override at fault; applied together they leave no failing
 * pair. Text moves rather than its ground, unless no text at all could be read there.
 */
export function suggestFixes(document: ThemeDocument): ContrastFix[] {
  const { seeds, overrides } = withDefaults(document);
  return COLOR_MODES.flatMap((mode) => {
    const repaired = repair(mode, seeds, overrides[mode]);
    return COLOR_ROLES.flatMap((role): ContrastFix[] => {
      const hex = repaired[role];
      return hex && hex !== overrides[mode][role]
        ? [{ path: `overrides.${mode}.${role}`, hex }]
        : [];
    });
  });
}
