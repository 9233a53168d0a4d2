import { convertRgbToHsl } from "culori/fn";
import { toChannels } from "@/lib/color/hex";
import type { CssRule } from "@/lib/theme/css";
import { withDefaults } from "@/lib/theme/document";
import { SHADCN_RADII, SHADCN_ROLES } from "@/lib/theme/formats/shadcn-names";
import type { SchemeColors, ThemeTokens } from "@/lib/theme/tokens";
import { printJson, printRules, round } from "./print";
import type { ThemeSource } from "./source";

type Variables = Record<string, string>;
type Notation = (hex: string) => string;

/** shadcn's link buttons write in `--primary`, which may be too pale to read. */
export const SHADCN_LINK_RULE: CssRule = {
  selector: ".text-primary",
  declarations: { "--primary": "var(--link)", "--primary-foreground": "var(--background)" },
};

const asHex: Notation = (hex) => hex;

/** For `hsl(var(--primary))`. Two decimals are enough to give back the same hex. */
const asHslChannels: Notation = (hex) => {
  const { h = 0, s, l } = convertRgbToHsl(toChannels(hex));
  return `${round(h, 2)} ${round(s * 100, 2)}% ${round(l * 100, 2)}%`;
};

function colorVariables(colors: SchemeColors, notation: Notation): Variables {
  const entries = Object.entries(SHADCN_ROLES);
  return Object.fromEntries(entries.map(([name, role]) => [name, notation(colors[role])]));
}

function fontVariables({ values }: ThemeTokens): Variables {
  return {
    "font-sans": values.fontBody,
    "font-heading": values.fontHeading,
    "font-mono": values.fontMono,
  };
}

function radius({ values }: ThemeTokens): string {
  return `${round(Number.parseFloat(values.radiusMd) / SHADCN_RADII.md / 16, 5)}rem`;
}

function stylesheet(tokens: ThemeTokens, colorsOf: (colors: SchemeColors) => Variables): string {
  const dashed = (variables: Variables): Variables =>
    Object.fromEntries(Object.entries(variables).map(([name, value]) => [`--${name}`, value]));
  const { light, dark } = tokens.colors;
  const root = { radius: radius(tokens), ...fontVariables(tokens), ...colorsOf(light) };
  return printRules([
    { selector: ":root", declarations: dashed(root) },
    { selector: ".dark", declarations: dashed(colorsOf(dark)) },
  ]);
}

export function writeShadcn({ tokens }: ThemeSource): string {
  return stylesheet(tokens, (colors) => colorVariables(colors, asHex));
}

export function writeShadcnHsl({ tokens }: ThemeSource): string {
  return stylesheet(tokens, (colors) => ({
    ...colorVariables(colors, asHslChannels),
    // The name that `sidebar` had before Tailwind 4.
    "sidebar-background": asHslChannels(colors[SHADCN_ROLES.sidebar]),
  }));
}

export function writeShadcnRegistry({ document, tokens }: ThemeSource): string {
  const title = withDefaults(document).brand.name;
  const words = title
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return printJson({
    $schema: "https://ui.shadcn.com/schema/registry-item.json",
    name: [...(words ?? []), "theme"].join("-"),
    type: "registry:theme",
    title,
    cssVars: {
      theme: fontVariables(tokens),
      light: { radius: radius(tokens), ...colorVariables(tokens.colors.light, asHex) },
      dark: colorVariables(tokens.colors.dark, asHex),
    },
    css: { "@layer base": { [SHADCN_LINK_RULE.selector]: SHADCN_LINK_RULE.declarations } },
  });
}
