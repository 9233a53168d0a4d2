import { strongestOn } from "@/lib/color/contrast";
import { BLACK, toChannels } from "@/lib/color/hex";
import type { CssRule } from "@/lib/theme/css";
import { type ModeSelectors, schemeRules } from "@/lib/theme/formats/export/scheme-rules";
import { type Tone, tonesOf } from "@/lib/theme/formats/export/tones";
import type { Scheme } from "@/lib/theme/roles";
import type { ThemeTokens } from "@/lib/theme/tokens";

type Variables = CssRule["declarations"];

export const VARIANTS = ["primary", "secondary", "success", "info", "warning", "danger"] as const;
export type Variant = (typeof VARIANTS)[number];

const SELECTORS: ModeSelectors = {
  light: ':root:root, :root [data-bs-theme="light"]',
  dark: ':root:root[data-bs-theme="dark"], :root [data-bs-theme="dark"]',
  system: ':root:root:is([data-bs-theme="auto"], [data-bs-theme="system"])',
};

/** Every element at which a scheme starts. */
export const SCHEME_ROOTS = ":root:root, :root [data-bs-theme]";

export const SURFACE = "rgb(var(--tone-surface))";
export const LABEL = "rgb(var(--tone-primary-label))";
export const RING = "0 0 0 0.25rem var(--bs-focus-ring-color)";

/** `13, 110, 253`, the form to which Bootstrap's utilities add an opacity. */
export function channels(hex: string): string {
  return Object.values(toChannels(hex))
    .map((channel) => Math.round(channel * 255))
    .join(", ");
}

/** Bootstrap's `secondary` is also its grey, which apps use for quiet text. */
export function variantsOf(tokens: ThemeTokens, scheme: Scheme): Record<Variant, Tone> {
  const { accent, error, secondary, ...tones } = tonesOf(tokens, scheme);
  const text = tokens.colors[scheme].textMuted;
  return { ...tones, secondary: { ...secondary, text }, danger: error };
}

/** Turns an icon black or white, whichever stands out on `ground`. */
function iconFilter(ground: string): string {
  return strongestOn(ground) === BLACK ? "brightness(0)" : "brightness(0) invert(1)";
}

function icon(color: string, shape: string): string {
  const svg = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' fill='none' stroke='${color}' stroke-width='2' stroke-linecap='round' stroke-linejoin='round'>${shape}</svg>`;
  return `url("data:image/svg+xml,${svg.replace(/[<>#]/g, encodeURIComponent)}")`;
}

function disc(radius: number, color: string): string {
  return `<circle cx='8' cy='8' r='${radius}' fill='${color}' stroke='none'/>`;
}

function withChannels(name: string, hex: string): Variables {
  return { [name]: hex, [`${name}-rgb`]: channels(hex) };
}

function variantVariables(name: Variant, tone: Tone, bodyText: string): Variables {
  return {
    ...withChannels(`--bs-${name}`, tone.fill),
    [`--bs-${name}-text-emphasis`]: name === "secondary" ? bodyText : tone.text,
    [`--bs-${name}-bg-subtle`]: tone.wash,
    [`--bs-${name}-border-subtle`]: tone.washBorder,
    [`--tone-${name}-hover`]: tone.hover,
    [`--tone-${name}-outline`]: tone.outline,
    [`--tone-${name}-wash-hover`]: tone.washHover,
    [`--tone-${name}-label`]: channels(tone.label),
    [`--tone-${name}-text`]: channels(tone.text),
    [`--tone-${name}-icons`]: iconFilter(tone.fill),
  };
}

/** `--bs-*` are Bootstrap's own. `--tone-*` are what the rules after them need besides. */
function variables(tokens: ThemeTokens, scheme: Scheme): Variables {
  const colors = tokens.colors[scheme];
  const variants = variantsOf(tokens, scheme);
  const label = colors.textOnAction;
  return Object.assign(
    {
      ...withChannels("--bs-body-bg", colors.background),
      ...withChannels("--bs-body-color", colors.text),
      ...withChannels("--bs-emphasis-color", colors.text),
      ...withChannels("--bs-secondary-bg", colors.surfaceHover),
      ...withChannels("--bs-tertiary-bg", colors.backgroundAlt),
      "--bs-border-color": colors.border,
      "--bs-border-color-translucent": colors.border,
      "--bs-code-color": colors.codeText,
      "--bs-highlight-color": colors.text,
      "--bs-highlight-bg": variants.warning.washHover,
      "--bs-focus-ring-color": `rgba(${channels(colors.focusRing)}, 0.35)`,
      "--tone-surface": channels(colors.surface),
      "--tone-text": channels(colors.text),
      "--tone-muted": channels(colors.textMuted),
      "--tone-link": channels(colors.link),
      "--tone-link-hover": channels(colors.linkHover),
      "--tone-field-border": colors.inputBorder,
      "--tone-focus": colors.focusRing,
      "--tone-icons": iconFilter(colors.surface),
      "--tone-tick": icon(label, "<path d='M4.5 8.3 7 10.8l4.5-5.3'/>"),
      "--tone-dash": icon(label, "<path d='M5 8h6'/>"),
      "--tone-dot": icon(label, disc(4, label)),
      "--tone-knob-on": icon(label, disc(6, label)),
      "--tone-knob-off": icon(colors.inputBorder, disc(6, colors.inputBorder)),
      "--tone-chevron": icon(colors.textMuted, "<path d='M3 5.5l5 5 5-5'/>"),
    },
    ...VARIANTS.map((name) => variantVariables(name, variants[name], colors.text)),
  ) as Variables;
}

/** Tabler compiles Bootstrap with a prefix of its own, and writes text in its `secondary`. */
const TABLER_VARIANTS = VARIANTS.filter((name) => name !== "secondary");
const RENAMED = [
  ...TABLER_VARIANTS.flatMap((name) =>
    ["", "-rgb", "-text-emphasis", "-bg-subtle", "-border-subtle"].map((end) => name + end),
  ),
  ...["link-color", "link-color-rgb", "link-hover-color", "link-hover-color-rgb"],
  ...["body-font-family", "border-radius", "focus-ring-color"],
];

export function variableRules(tokens: ThemeTokens): CssRule[] {
  const { values } = tokens;
  const shared = {
    "--bs-font-sans-serif": values.fontBody,
    "--bs-font-monospace": values.fontMono,
    "--bs-body-font-family": values.fontBody,
    "--tone-font-heading": values.fontHeading,
    "--bs-border-radius": values.radiusMd,
    "--bs-border-radius-sm": values.radiusSm,
    "--bs-border-radius-lg": values.radiusLg,
    "--bs-border-radius-xl": values.radiusXl,
    "--bs-form-valid-color": "var(--bs-success)",
    "--bs-form-valid-border-color": "var(--bs-success)",
    "--bs-form-invalid-color": "var(--bs-danger)",
    "--bs-form-invalid-border-color": "var(--bs-danger)",
    ...Object.fromEntries([
      ...RENAMED.map((name) => [`--tblr-${name}`, `var(--bs-${name})`]),
      ...TABLER_VARIANTS.map((name) => [`--tblr-${name}-fg`, `rgb(var(--tone-${name}-label))`]),
    ]),
  };
  return [
    { selector: SCHEME_ROOTS, declarations: shared },
    ...schemeRules(SELECTORS, (scheme) => variables(tokens, scheme)),
  ];
}
