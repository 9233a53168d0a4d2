import { serializeHex } from "culori/fn";
import { toChannels } from "@/lib/color/hex";
import { nearestPassing } from "@/lib/color/nearest-passing";
import { toHex, toOklch } from "@/lib/color/oklch";
import { cleanShade } from "@/lib/color/ramp";
import { requiredRatio, type Scheme } from "@/lib/theme/roles";
import type { ThemeTokens } from "@/lib/theme/tokens";

/** One colour in each of the uses that a UI library puts it to. */
export interface Tone {
  fill: string;
  hover: string;
  /** Gives a pale fill an edge. */
  outline: string;
  /** Reads on `fill` and `hover`. */
  label: string;
  /** Reads on the page, on cards and on both washes. The page's colour reads on it in turn. */
  text: string;
  wash: string;
  washHover: string;
  washBorder: string;
}

export type ToneName =
  "primary" | "secondary" | "accent" | "success" | "info" | "warning" | "error";

/** A cyan, so that a notice is not taken for a library's default blue, nor for a red brand's error. */
const INFO = { c: 0.09, h: 215 };

export function mix(ground: string, color: string, share: number): string {
  const [from, to] = [toChannels(ground), toChannels(color)];
  const between = (channel: "r" | "g" | "b"): number =>
    from[channel] + (to[channel] - from[channel]) * share;
  return serializeHex({ mode: "rgb", r: between("r"), g: between("g"), b: between("b") });
}

/** Libraries ask more of a colour than our roles give: a wash, and text that reads on that wash. */
export function tonesOf(tokens: ThemeTokens, scheme: Scheme): Record<ToneName, Tone> {
  const colors = tokens.colors[scheme];
  const { background, backgroundAlt, surface, surfaceHover } = colors;
  const ratio = requiredRatio("text", scheme);

  function shades(
    color: string,
    asText = color,
  ): Pick<Tone, "text" | `wash${"" | "Hover" | "Border"}`> {
    const [wash, washHover] = [mix(surface, color, 0.1), mix(surface, color, 0.16)];
    const page = [background, backgroundAlt, surface, surfaceHover];
    const readOn = (grounds: string[]): string | undefined =>
      nearestPassing(
        asText,
        grounds.map((against) => ({ against, ratio })),
        cleanShade,
      );
    // Some libraries make their own wash, from the text's colour.
    const ownWash = mix(backgroundAlt, readOn(page) ?? asText, 0.1);
    const text = readOn([...page, wash, washHover, ownWash]) ?? readOn(page) ?? colors.text;
    return { text, wash, washHover, washBorder: mix(surface, color, 0.35) };
  }

  function filled(fill: string, label: string): Pick<Tone, "fill" | "hover" | "outline" | "label"> {
    const color = toOklch(fill);
    const awayFromLabel = toOklch(label).l > color.l ? -0.05 : 0.05;
    const stepped = toHex(cleanShade(color, color.l + awayFromLabel));
    const hover = nearestPassing(stepped, [{ against: label, ratio }]) ?? fill;
    return { fill, hover, outline: fill, label };
  }

  function status(color: string): Tone {
    const rest = shades(color);
    return { ...rest, ...filled(rest.text, background) };
  }

  return {
    primary: {
      ...shades(colors.primary, colors.link),
      fill: colors.action,
      hover: colors.actionHover,
      outline: colors.actionBorder,
      label: colors.textOnAction,
    },
    secondary: { ...shades(colors.secondary), ...filled(colors.secondary, colors.textOnSecondary) },
    accent: { ...shades(colors.accent), ...filled(colors.accent, colors.textOnAccent) },
    success: status(colors.success),
    info: status(toHex({ ...INFO, l: toOklch(colors.success).l })),
    warning: status(colors.warning),
    error: status(colors.error),
  };
}
