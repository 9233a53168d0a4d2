import { wcagContrast } from "culori";
import type { ColorRole, Scheme } from "@/lib/theme/roles";
import type { ThemeTokens } from "@/lib/theme/tokens";

// The public contract, written out again so that the declarations cannot vouch for themselves.
const TABLE: [foregrounds: string, backgrounds: string, ratio: number][] = [
  [
    "text textMuted link linkHover success warning error",
    "background backgroundAlt surface surfaceHover",
    4.5,
  ],
  ["text link", "primaryLight", 4.5],
  ["textOnPrimary", "primary primaryHover", 4.5],
  ["textOnAction", "action actionHover", 4.5],
  ["textOnSecondary", "secondary", 4.5],
  ["textOnAccent", "accent", 4.5],
  ["codeText", "codeBackground", 4.5],
  [
    "primaryBorder actionBorder inputBorder focusRing chart1 chart2 chart3 chart4 chart5",
    "background surface",
    3,
  ],
];

const roles = (names: string) => names.split(" ") as ColorRole[];

export const CONTRACT_PAIRS = TABLE.flatMap(([foregrounds, backgrounds, ratio]) =>
  roles(foregrounds).flatMap((foreground) =>
    roles(backgrounds).map((background) => ({ foreground, background, ratio })),
  ),
);

/** The pairs that break the contract, as culori measures them. */
export function breaches({ colors }: ThemeTokens): string[] {
  return (Object.keys(colors) as Scheme[]).flatMap((scheme) =>
    CONTRACT_PAIRS.filter(({ foreground, background, ratio }) => {
      const required = ratio === 4.5 && scheme.endsWith("HighContrast") ? 7 : ratio;
      return wcagContrast(colors[scheme][foreground], colors[scheme][background]) < required;
    }).map(({ foreground, background }) => `${scheme}: ${foreground} on ${background}`),
  );
}
