import type { Portal } from "@/lib/portal/portal";
import { type CssRule, schemeVariables, themeCss } from "@/lib/theme/css";
import { exportTheme } from "@/lib/theme/formats";
import { block, printRules } from "@/lib/theme/formats/export/print";
import { SHADCN_LINK_RULE } from "@/lib/theme/formats/export/shadcn";
import type { SchemeColors } from "@/lib/theme/tokens";

const MORE_CONTRAST = "(prefers-contrast: more)";

/** The `--brand-*` variables. A page that sets no `data-theme` gets the partner's default mode. */
export function variablesCss({ tokens, settings }: Portal): string {
  const mode = settings.mode.default;
  if (mode === "system") return themeCss(tokens);
  const selector = ":root:not([data-theme])";
  const unset: CssRule[] = [
    { selector, declarations: { "color-scheme": mode, ...schemeVariables(tokens, mode) } },
    {
      media: MORE_CONTRAST,
      selector,
      declarations: schemeVariables(tokens, `${mode}HighContrast`),
    },
  ];
  return themeCss(tokens) + printRules(unset);
}

/** shadcn/ui's variables, for an app whose own stylesheet is left as it is. */
export function shadcnCss({ tokens }: Portal, format: "shadcn" | "shadcn-hsl"): string {
  const variables = (light: SchemeColors, dark: SchemeColors): string => {
    const colors = { ...tokens.colors, light, dark };
    // Bundlers decide where the app's stylesheet goes, so ours must win by specificity, not order.
    return String(exportTheme(format, { document: {}, tokens: { ...tokens, colors } }))
      .replace(/^:root/m, ":root:root")
      .replace(/^\.dark/m, ":root:root.dark, :root .dark");
  };
  const { light, dark, lightHighContrast, darkHighContrast } = tokens.colors;
  // Tailwind's `@theme inline` compiles the app's fonts into its rules, where no variable reaches.
  const fonts = Object.entries({
    ":root:root, :root body, :root .font-sans": "sans",
    "h1, h2, h3, h4, h5, h6, :root .font-heading": "heading",
    ":root :where(code, kbd, samp, pre), :root .font-mono": "mono",
  }).map(([selector, use]) => ({
    selector,
    declarations: { "font-family": `var(--font-${use})` },
  }));
  return [
    variables(light, dark),
    block(`@media ${MORE_CONTRAST}`, [variables(lightHighContrast, darkHighContrast).trim()]),
    printRules([SHADCN_LINK_RULE, ...fonts]),
  ].join("\n");
}
