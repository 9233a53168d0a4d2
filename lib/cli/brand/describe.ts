import { formatRatio } from "@/lib/color/contrast";
import { toChannels } from "@/lib/color/hex";
import { auditTheme, suggestFixes } from "@/lib/theme/audit";
import { withDefaults } from "@/lib/theme/document";
import { explainRole } from "@/lib/theme/explain";
import { fontWarnings } from "@/lib/theme/font-warnings";
import { COLOR_MODES, type ColorRole, ROLES, SCHEME_LABELS } from "@/lib/theme/roles";
import type { Brand } from "./load";

const SHOWN_ROLES: ColorRole[] = [
  "primary",
  "action",
  "textOnAction",
  "secondary",
  "accent",
  "link",
  "background",
  "surface",
  "text",
];
const EXPLAINED_ROLES: ColorRole[] = ["primary", "action", "link"];
const SHOWN_UNUSED = 12;
const LABEL_WIDTH = 19;

function swatch(hex: string, inColor: boolean): string {
  if (!inColor) return hex;
  const { r, g, b } = toChannels(hex);
  const channels = [r, g, b].map((channel) => Math.round(channel * 255));
  return `\x1b[48;2;${channels.join(";")}m  \x1b[0m ${hex}`;
}

/** What a user should know before relying on the theme. */
export function warnings({
  document,
  tokens,
  unused = [],
  warnings: ofLogo = [],
}: Brand): string[] {
  const failing = auditTheme(tokens).filter(({ passes }) => !passes);
  const more = unused.length > SHOWN_UNUSED ? ` and ${unused.length - SHOWN_UNUSED} more` : "";
  const names = unused.slice(0, SHOWN_UNUSED).map((name) => name.replace(/\p{Cc}/gu, ""));
  return [
    ...ofLogo,
    ...(unused.length > 0 ? [`Not used: ${names.join(", ")}${more}.`] : []),
    ...fontWarnings(withDefaults(document).typography),
    ...failing.map(
      ({ scheme, foreground, background, ratio, required }) =>
        `Low contrast in ${scheme}: ${foreground} on ${background} is ${formatRatio(ratio)} and needs ${required}:1.`,
    ),
    ...suggestFixes(document).map(({ path, hex }) => `To pass, set ${path} to ${hex}.`),
  ];
}

function roleTable({ tokens }: Brand, inColor: boolean): string[] {
  const headings = COLOR_MODES.map((mode) => SCHEME_LABELS[mode].padEnd(inColor ? 10 : 7));
  const row = (label: string, cells: string[]): string =>
    label.padEnd(LABEL_WIDTH) + cells.join("   ");
  const cells = (role: ColorRole): string[] =>
    COLOR_MODES.map((mode) => swatch(tokens.colors[mode][role], inColor));
  return [row("", headings), ...SHOWN_ROLES.map((role) => row(ROLES[role].label, cells(role)))];
}

function notes(brand: Brand): string[] {
  return COLOR_MODES.flatMap((mode) =>
    EXPLAINED_ROLES.filter((role) => !brand.document.overrides?.[mode]?.[role]).flatMap((role) => {
      const reason = explainRole(brand, mode, role);
      return reason ? [`${ROLES[role].label}, ${mode}: ${reason}`] : [];
    }),
  );
}

/** A summary for a person at a terminal. */
export function describeBrand(title: string, brand: Brand, inColor: boolean): string {
  const palette = brand.palette.map(({ hex, share }, rank) => {
    const percent = `${Math.round(share * 100)}%`.padStart(4);
    return `${(rank === 0 ? "Palette" : "").padEnd(LABEL_WIDTH)}${swatch(hex, inColor)} ${percent}`;
  });
  const results = auditTheme(brand.tokens);
  const passing = results.filter(({ passes }) => passes).length;
  const verdict = `${passing} of ${results.length} contrast pairs pass WCAG 2.2.`;
  const sections = [
    palette,
    roleTable(brand, inColor),
    [...notes(brand), verdict, ...warnings(brand)],
  ];
  const indented = sections.map((lines) => lines.map((line) => `  ${line}`.trimEnd()).join("\n"));
  return `${[title, ...indented].join("\n\n")}\n\n`;
}
