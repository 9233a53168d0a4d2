import { type ContrastKind, ROLES } from "./role-declarations";

export { ROLE_GROUPS, type RoleGroup, ROLES } from "./role-declarations";

export type ColorRole = keyof typeof ROLES;
export const COLOR_ROLES = Object.keys(ROLES) as unknown as readonly [ColorRole, ...ColorRole[]];

export const COLOR_MODES = ["light", "dark"] as const;
export type ColorMode = (typeof COLOR_MODES)[number];

export const SCHEMES = [...COLOR_MODES, "lightHighContrast", "darkHighContrast"] as const;
export type Scheme = (typeof SCHEMES)[number];

export const SCHEME_LABELS: Record<Scheme, string> = {
  light: "Light",
  dark: "Dark",
  lightHighContrast: "Light, high contrast",
  darkHighContrast: "Dark, high contrast",
};

export function modeOf(scheme: Scheme): ColorMode {
  return scheme.startsWith("dark") ? "dark" : "light";
}

export function isHighContrast(scheme: Scheme): boolean {
  return scheme !== modeOf(scheme);
}

export interface ContrastPair {
  foreground: ColorRole;
  background: ColorRole;
  kind: ContrastKind;
}

export const CONTRAST_PAIRS: readonly ContrastPair[] = COLOR_ROLES.flatMap((foreground) => {
  const { contrast } = ROLES[foreground];
  return contrast?.on.map((background) => ({ foreground, background, kind: contrast.kind })) ?? [];
});

export function requiredRatio(kind: ContrastKind, scheme: Scheme): number {
  if (kind === "graphic") return 3;
  return isHighContrast(scheme) ? 7 : 4.5;
}
