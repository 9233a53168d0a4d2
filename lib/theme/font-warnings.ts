import type { ThemeSettings } from "./document";
import { stylesheetFamilies } from "./font-stylesheet";
import { findFont } from "./fonts";

type Typography = ThemeSettings["typography"];

/** On nearly every computer, and with a close match on phones. */
const INSTALLED = [
  "Arial",
  "Helvetica",
  "Verdana",
  "Tahoma",
  "Trebuchet MS",
  "Georgia",
  "Times New Roman",
  "Courier New",
];

/** Why visitors will not see this family, if they will not. */
export function fontWarning(
  family: string,
  { uploads, stylesheetUrl }: Typography,
): string | undefined {
  const linked = stylesheetFamilies(stylesheetUrl);
  // We never fetch a stylesheet, so one whose address names no family may hold any.
  if (findFont(family) || (stylesheetUrl && linked.length === 0)) return undefined;
  const available = [...INSTALLED, ...linked, ...uploads.map((upload) => upload.family)];
  if (available.some((name) => name.toLowerCase() === family.toLowerCase())) return undefined;
  return `${family} is neither hosted nor uploaded, so visitors get a system font.`;
}

export function fontWarnings(typography: Typography): string[] {
  const families = new Set([typography.heading, typography.body, typography.mono]);
  return [...families].flatMap((family) => fontWarning(family, typography) ?? []);
}
