import { readFileSync } from "node:fs";
import { create, type Font } from "fontkit";
import { shared } from "@/lib/server/infra/shared";
import type { Portal } from "@/lib/portal/portal";
import { findFont } from "@/lib/theme/fonts";
import { withScriptFonts } from "@/lib/theme/script-fonts";
import { hostedFaces } from "./hosted-fonts";

const SAMPLE =
  "The nursery is open every day from nine until five, and members can order plants for the coming season online.";

/** Fonts that most devices have, with the sample's width in em as Liberation's metrics give it. */
const LOCAL = {
  sans: [
    { wght: 400, range: "1 549", width: 49.3, names: ["Arial", "Liberation Sans"] },
    { wght: 600, range: "550 1000", width: 53.18, names: ["Arial Bold", "Liberation Sans Bold"] },
  ],
  serif: [
    { wght: 400, range: "1 549", width: 44.68, names: ["Times New Roman", "Liberation Serif"] },
    {
      wght: 600,
      range: "550 1000",
      width: 47.47,
      names: ["Times New Roman Bold", "Liberation Serif Bold"],
    },
  ],
};

/** Arial has Arabic and Hebrew too, and would take them from the fonts behind it. */
const COVERED = "U+0-52F,U+1E00-2BFF";

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;

function measure(family: string): string {
  const category = findFont(family)?.category;
  const file = hostedFaces(family).find(({ isEssential }) => isEssential)?.source;
  if (!file || !category || category === "mono") return "";
  const font = create(readFileSync(file)) as Font;
  const rules = LOCAL[category].map(({ wght, range, width, names }) => {
    const scale = font.getVariation({ wght }).layout(SAMPLE).advanceWidth / font.unitsPerEm / width;
    const height = (units: number): string => percent(Math.abs(units) / font.unitsPerEm / scale);
    return (
      `@font-face{font-family:"${family} stand-in";font-weight:${range};` +
      `src:${names.map((name) => `local("${name}")`).join()};size-adjust:${percent(scale)};` +
      `ascent-override:${height(font.ascent)};descent-override:${height(font.descent)};` +
      `unicode-range:${COVERED}}`
    );
  });
  return rules.join("");
}

/**
 * While a hosted font loads, its text is set in a local one scaled to the same size, so that lines
 * break in the same places and the page holds still when the real font arrives.
 */
export function standInCss({ settings, tokens }: Pick<Portal, "settings" | "tokens">): string {
  const { typography } = settings;
  const { values } = withScriptFonts(tokens, settings.language);
  const stacks = { heading: values.fontHeading, body: values.fontBody };
  const rules = (["heading", "body"] as const).flatMap((use) => {
    const family = findFont(typography[use])?.family;
    const faces = family && shared(`standIn:${family}`, () => measure(family));
    const stack = stacks[use].replace(",", `, "${family} stand-in",`);
    return faces ? [faces, `:root{--brand-font-${use}:${stack}}`] : [];
  });
  return [...new Set(rules)].join("");
}
