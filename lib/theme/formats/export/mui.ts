import { recordOf } from "@/lib/theme/record";
import { COLOR_MODES, type ColorMode } from "@/lib/theme/roles";
import type { ThemeTokens } from "@/lib/theme/tokens";
import { printJson } from "./print";
import type { ThemeSource } from "./source";
import { mix, tonesOf } from "./tones";

const BRAND_TONES = ["primary", "secondary"] as const;
const STATUS_TONES = ["success", "info", "warning", "error"] as const;

function palette(tokens: ThemeTokens, mode: ColorMode): object {
  const colors = tokens.colors[mode];
  const tones = tonesOf(tokens, mode);
  const alerts = STATUS_TONES.flatMap((name) => [
    [`${name}Color`, tones[name].text],
    [`${name}StandardBg`, tones[name].wash],
    [`${name}FilledBg`, tones[name].fill],
    [`${name}FilledColor`, tones[name].label],
  ]);
  return {
    ...recordOf([...BRAND_TONES, ...STATUS_TONES], (name) => {
      const { fill, hover, label, text } = tones[name];
      // MUI fills a hovered button with `dark`.
      return {
        main: fill,
        light: mix(fill, "#ffffff", 0.2),
        dark: hover,
        contrastText: label,
        text,
      };
    }),
    background: { default: colors.background, paper: colors.surface },
    text: { primary: colors.text, secondary: colors.textMuted },
    divider: colors.border,
    contrastThreshold: 4.5,
    Alert: Object.fromEntries(alerts),
    Avatar: { defaultBg: colors.textMuted },
  };
}

/** MUI draws text in a palette's `main`. Inside these styles, that is the shade which reads. */
const AS_TEXT = Object.fromEntries(
  BRAND_TONES.map((name) => [`--mui-palette-${name}-main`, `var(--mui-palette-${name}-text)`]),
);

const TEXT_COMPONENTS = [
  "BottomNavigationAction",
  "Checkbox",
  "FormLabel",
  "Link",
  "Radio",
  "Tab",
  "ToggleButton",
];

function overrides(root: object): object {
  return { styleOverrides: { root } };
}

function asTextWith(...props: object[]): object {
  return overrides({ variants: props.map((each) => ({ props: each, style: AS_TEXT })) });
}

const BRAND_COLORED = BRAND_TONES.map((color) => ({ color }));

const COMPONENTS = {
  ...Object.fromEntries(TEXT_COMPONENTS.map((name) => [`Mui${name}`, overrides(AS_TEXT)])),
  MuiButton: asTextWith({ variant: "text" }, { variant: "outlined" }),
  MuiChip: asTextWith({ variant: "outlined" }),
  MuiPaginationItem: asTextWith({ variant: "outlined" }),
  MuiIconButton: asTextWith(...BRAND_COLORED),
  MuiSvgIcon: asTextWith(...BRAND_COLORED),
  MuiTypography: asTextWith(...BRAND_COLORED),
  MuiOutlinedInput: { styleOverrides: { notchedOutline: AS_TEXT } },
  // In dark mode MUI lightens raised paper, past the colours that text was checked against.
  MuiPaper: overrides({ backgroundImage: "none" }),
};

/** Options for `createTheme`, with both colour schemes. */
export function writeMui({ tokens }: ThemeSource): string {
  const { fontBody, fontHeading, radiusMd, radiusLg } = tokens.values;
  return printJson({
    cssVariables: { colorSchemeSelector: '[data-theme="%s"]' },
    colorSchemes: recordOf(COLOR_MODES, (mode) => ({ palette: palette(tokens, mode) })),
    typography: {
      fontFamily: fontBody,
      ...recordOf(["h1", "h2", "h3", "h4", "h5", "h6"], () => ({ fontFamily: fontHeading })),
    },
    shape: { borderRadius: Number.parseFloat(radiusMd) },
    components: { ...COMPONENTS, MuiCard: overrides({ borderRadius: radiusLg }) },
  });
}
