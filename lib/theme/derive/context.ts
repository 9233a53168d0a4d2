import type { Requirement } from "@/lib/color/nearest-passing";
import type { Oklch } from "@/lib/color/oklch";
import type { ColorRole, Scheme } from "@/lib/theme/roles";
import type { Seeds } from "./seeds";

export type Overrides = Partial<Record<ColorRole, string>>;

export interface SchemeInput {
  scheme: Scheme;
  seeds: Seeds;
  overrides: Overrides;
}

/** What everything else is laid on. */
export interface PageColors {
  /** Follows the background, which an override can make dark even in light mode. */
  dark: boolean;
  background: string;
  /** The hue and chroma that the greys take. */
  neutral: Oklch;
  /** Every ground meets this, which proves that readable text exists for all of them at once. */
  ink: Requirement;
}

export interface Context extends SchemeInput {
  page: PageColors;
  highContrast: boolean;
  /** The ratio that text needs in this scheme. */
  textRatio: number;
  /** Another role's final colour, derived on first use. */
  color(role: ColorRole): string;
  /** What a role's declared pairs ask of it, as their foreground. */
  requirements(role: ColorRole): Requirement[];
}

export interface Rule {
  /** The colour that would look best. It is then moved as little as contrast demands. */
  ideal(context: Context): string;
  /** For a role that others lie on: what it must meet for them to be readable. */
  limits?(context: Context, wanted: string): Requirement[];
}
