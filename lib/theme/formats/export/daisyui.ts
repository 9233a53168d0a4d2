import type { CssRule } from "@/lib/theme/css";
import { modeOf, type Scheme } from "@/lib/theme/roles";
import type { ThemeTokens } from "@/lib/theme/tokens";
import { printRules } from "./print";
import { type ModeSelectors, schemeRules } from "./scheme-rules";
import type { ThemeSource } from "./source";
import { tonesOf } from "./tones";

/** Any other theme name counts as light. Nested themes stay the app's, unless light or dark. */
const SELECTORS: ModeSelectors = {
  light: ':root:root, :root [data-theme="light"]',
  dark: ':root:root[data-theme="dark"], :root [data-theme="dark"], :root:root:has(input.theme-controller[value="dark"]:checked)',
  system:
    ':root:root:is(:not([data-theme]), [data-theme="system"]):not(:has(input.theme-controller[value="light"]:checked))',
};

/** These may be too pale for text. Status colours never are. */
const BRAND_TONES = ["primary", "secondary", "accent"] as const;

function variables(tokens: ThemeTokens, scheme: Scheme): CssRule["declarations"] {
  const colors = tokens.colors[scheme];
  const tones = tonesOf(tokens, scheme);
  const { neutral } = tokens.scales;
  return Object.fromEntries([
    ["--color-base-100", colors.surface],
    ["--color-base-200", colors.backgroundAlt],
    ["--color-base-300", tokens.colors[modeOf(scheme)].border],
    ["--color-base-content", colors.text],
    ["--color-base-muted", colors.textMuted],
    ["--color-neutral", neutral[modeOf(scheme) === "dark" ? 800 : 900]],
    ["--color-neutral-content", neutral[50]],
    ...Object.entries(tones).flatMap(([name, { fill, label }]) => [
      [`--color-${name}`, fill],
      [`--color-${name}-content`, label],
    ]),
    ...BRAND_TONES.map((name) => [`--color-${name}-text`, tones[name].text]),
  ]);
}

/** Swaps the variables and sets no property, so that the app's utilities still win. */
function asText(tone: (typeof BRAND_TONES)[number]): CssRule {
  const quiet = (part: string): string =>
    `.${part}-${tone}:is(.${part}-outline, .${part}-dash, .${part}-soft)`;
  const selectors = [
    `.text-${tone}, .link-${tone}, .hover\\:text-${tone}:hover`,
    `${quiet("badge")}, ${quiet("btn")}`,
    `.btn-${tone}:is(.btn-ghost, .btn-link)`,
    ...(tone === "primary" ? [".btn-link"] : []),
  ];
  return {
    selector: selectors.join(", "),
    declarations: {
      [`--color-${tone}`]: `var(--color-${tone}-text)`,
      [`--color-${tone}-content`]: "var(--color-base-100)",
    },
  };
}

/** daisyUI fades these to half strength or little more, which falls short of 4.5:1. */
const FADED = [
  '.tab:not(:checked, :has(:checked), :hover, :disabled, .tab-active, .tab-disabled, [aria-selected="true"], [aria-current])',
  ".menu-title, .label, .stat-title, .stat-desc, .table :is(thead, tfoot)",
].join(", ");

/** A theme for daisyUI 5. It is in no layer, so it wins from before or after the app's CSS. */
export function writeDaisyui({ tokens }: ThemeSource): string {
  const { fontBody, fontHeading, fontMono, radiusMd, radiusLg } = tokens.values;
  return printRules([
    {
      selector: SELECTORS.light,
      declarations: {
        "--radius-selector": radiusMd,
        "--radius-field": radiusMd,
        "--radius-box": radiusLg,
        "--font-sans": fontBody,
        "--font-mono": fontMono,
        "font-family": fontBody,
      },
    },
    ...schemeRules(SELECTORS, (scheme) => variables(tokens, scheme)),
    ...BRAND_TONES.map(asText),
    {
      selector: `:where(${FADED}):not([class*="text-"])`,
      declarations: { color: "var(--color-base-muted)" },
    },
    {
      selector: ":is(h1, h2, h3, h4, h5, h6):not(.font-sans, .font-serif, .font-mono)",
      declarations: { "font-family": fontHeading },
    },
  ]);
}
