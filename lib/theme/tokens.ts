import type { ColorRole, Scheme } from "./roles";
import type { ValueName } from "./values";

export const SCALE_NAMES = ["primary", "secondary", "accent", "neutral"] as const;
export type ScaleName = (typeof SCALE_NAMES)[number];

export const SCALE_STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950] as const;
export type ScaleStep = (typeof SCALE_STEPS)[number];

export type Scale = Record<ScaleStep, string>;
export type SchemeColors = Record<ColorRole, string>;

/** A resolved theme. It is plain JSON, because each published version stores its own. */
export interface ThemeTokens {
  colors: Record<Scheme, SchemeColors>;
  scales: Record<ScaleName, Scale>;
  /** CSS values that are the same in every scheme. */
  values: Record<ValueName, string>;
}
