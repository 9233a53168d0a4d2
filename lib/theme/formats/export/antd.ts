import { recordOf } from "@/lib/theme/record";
import type { ColorMode } from "@/lib/theme/roles";
import type { ThemeTokens } from "@/lib/theme/tokens";
import { printJson } from "./print";
import type { ThemeSource } from "./source";
import { mix, type Tone, tonesOf } from "./tones";

/** These draw text in the primary colour, so they get the shade of it that reads. */
const TEXT_COMPONENTS = [
  "Anchor",
  "Dropdown",
  "Pagination",
  "Radio",
  "Spin",
  "Steps",
  "Tabs",
  "Tag",
];

function family(name: string, tone: Tone): Record<string, string> {
  const shades = {
    "": tone.fill,
    Hover: tone.hover,
    Active: tone.hover,
    Bg: tone.wash,
    BgHover: tone.washHover,
    Border: tone.washBorder,
    BorderHover: tone.outline,
    Text: tone.text,
    TextHover: tone.text,
    TextActive: tone.text,
  };
  return Object.fromEntries(
    Object.entries(shades).map(([use, hex]) => [`color${name}${use}`, hex]),
  );
}

function themeConfig(tokens: ThemeTokens, mode: ColorMode): object {
  const [colors, { values }] = [tokens.colors[mode], tokens];
  const { primary, success, info, warning, error } = tonesOf(tokens, mode);
  const [darkPage, onDark] = [tokens.colors.dark.surface, tokens.colors.dark.textMuted];
  const asText = {
    colorPrimary: primary.text,
    colorPrimaryHover: colors.linkHover,
    colorPrimaryActive: colors.linkHover,
    colorTextLightSolid: colors.background,
    colorWhite: colors.background,
  };
  const token = {
    ...family("Primary", primary),
    ...family("Success", success),
    ...family("Info", info),
    ...family("Warning", warning),
    ...family("Error", error),
    colorErrorBgFilledHover: error.washHover,
    colorErrorBgActive: error.washHover,
    colorLink: colors.link,
    colorLinkHover: colors.linkHover,
    colorLinkActive: colors.linkHover,
    colorBgBase: colors.surface,
    colorBgLayout: colors.backgroundAlt,
    colorBgSpotlight: tokens.scales.neutral[800],
    colorTextBase: colors.text,
    colorText: colors.text,
    colorTextSecondary: colors.textMuted,
    colorTextTertiary: colors.textMuted,
    colorTextPlaceholder: colors.textMuted,
    colorBorder: colors.inputBorder,
    colorBorderDisabled: colors.border,
    colorBorderSecondary: colors.border,
    fontFamily: values.fontBody,
    fontFamilyCode: values.fontMono,
    borderRadius: Number.parseFloat(values.radiusMd),
    borderRadiusLG: Number.parseFloat(values.radiusLg),
  };
  const components = {
    ...recordOf(TEXT_COMPONENTS, () => asText),
    Avatar: { colorTextLightSolid: colors.background },
    Badge: { colorTextLightSolid: error.label },
    Button: {
      primaryColor: primary.label,
      dangerColor: error.label,
      solidTextColor: colors.background,
      defaultHoverColor: primary.text,
      defaultActiveColor: primary.text,
      defaultHoverBorderColor: primary.text,
      defaultActiveBorderColor: primary.text,
    },
    // Days of the next month can be chosen, though they are drawn as if disabled.
    ...recordOf(["Calendar", "DatePicker"], () => ({
      ...asText,
      colorTextDisabled: colors.textMuted,
    })),
    Checkbox: { colorWhite: primary.label },
    Layout: { headerBg: darkPage, siderBg: darkPage, triggerBg: mix(darkPage, onDark, 0.1) },
    Menu: {
      itemSelectedColor: primary.text,
      subMenuItemSelectedColor: primary.text,
      horizontalItemHoverColor: primary.text,
      horizontalItemSelectedColor: primary.text,
      darkItemBg: darkPage,
      darkPopupBg: darkPage,
      darkSubMenuItemBg: tokens.colors.dark.background,
      darkItemSelectedBg: tokens.colors.dark.action,
      darkItemSelectedColor: tokens.colors.dark.textOnAction,
    },
    Progress: { defaultColor: primary.fill },
    Slider: { trackBg: primary.fill, trackHoverBg: primary.hover, handleColor: primary.outline },
    Switch: { colorTextLightSolid: primary.label, handleBg: primary.label },
  };
  return { token, components };
}

/**
 * A `theme` for `ConfigProvider`, with a second one under `dark`. That one names its own colours,
 * because JSON cannot hold `darkAlgorithm`, which would also dim the brand colour.
 */
export function writeAntd({ tokens }: ThemeSource): string {
  return printJson({ ...themeConfig(tokens, "light"), dark: themeConfig(tokens, "dark") });
}
