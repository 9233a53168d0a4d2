import { convertHslToRgb, convertRgbToHsl, formatCss, interpolate, serializeHex } from "culori/fn";
import { BLACK, toChannels, WHITE } from "@/lib/color/hex";
import { clamp } from "@/lib/color/oklch";
import { readSolidColor } from "./read-color";

/** Takes evaluated arguments. Undefined leaves the call as it is written. */
type CssFunction = (...args: string[]) => string | undefined;

const OPERATION = /^(-?[\d.]+)([a-z%]*)\s*([*/]|\s[+-]\s)\s*(-?[\d.]+)([a-z%]*)$/;

function fraction(amount: string): number {
  return Number.parseFloat(amount) / 100;
}

/** One operation in one unit, which is what themes use to shift a channel or scale a size. */
function calc(expression = ""): string | undefined {
  if (/^-?[\d.]+[a-z%]*$/.test(expression)) return expression;
  const [match, left, leftUnit, operator = "", right, rightUnit] = OPERATION.exec(expression) ?? [];
  if (!match || (leftUnit && rightUnit && leftUnit !== rightUnit)) return undefined;
  const [a, b] = [Number(left), Number(right)];
  const result = { "+": a + b, "-": a - b, "*": a * b, "/": a / b }[operator.trim()] ?? 0;
  return `${Number(result.toFixed(4))}${leftUnit || rightUnit}`;
}

function withLightness(color: string, change: (lightness: number) => number): string | undefined {
  const hex = readSolidColor(color);
  if (!hex) return undefined;
  const hsl = convertRgbToHsl(toChannels(hex));
  const l = clamp(change(hsl.l), 0, 1);
  return Number.isNaN(l) ? undefined : serializeHex(convertHslToRgb({ ...hsl, l }));
}

/** Sass's `color.adjust` and `color.scale`, where they change lightness alone. */
function byLightness(change: (lightness: number, amount: number) => number): CssFunction {
  return (color = "", ...options) => {
    const [, amount] = /^\$lightness\s*:\s*(\S+)$/.exec(options.join()) ?? [];
    return amount && withLightness(color, (l) => change(l, fraction(amount)));
  };
}

type Space = "rgb" | "hsl" | "oklab" | "oklch";

function mix(first = "", second = "", weight = "50%", space: Space = "rgb"): string | undefined {
  const [from, to, share] = [readSolidColor(second), readSolidColor(first), fraction(weight)];
  if (to && second === "transparent") return withAlpha(to, String(share));
  if (!from || !to || !(share >= 0 && share <= 1)) return undefined;
  return formatCss(interpolate([from, to], space)(share));
}

function colorMix(method = "", ...parts: string[]): string | undefined {
  const [first, second] = parts.map((part) => /^(.*?)(?: ([\d.]+)%)?$/.exec(part));
  const weight = first?.[2] ?? 100 - Number(second?.[2] ?? 50);
  const space = (["hsl", "oklab", "oklch"] as const).find((name) => method === `in ${name}`);
  return mix(first?.[1], second?.[1], `${weight}%`, space);
}

/** Sass's `rgba($color, 0.5)`. */
function withAlpha(color = "", alpha = "1", ...rest: string[]): string | undefined {
  const hex = rest.length === 0 && /^[#a-z]/i.test(color) ? readSolidColor(color) : undefined;
  if (!hex) return undefined;
  const { r, g, b } = toChannels(hex);
  return `color(srgb ${r} ${g} ${b} / ${alpha})`;
}

const adjust = byLightness((l, amount) => l + amount);
const scale = byLightness((l, amount) => l + amount * (amount > 0 ? 1 - l : l));
const tint: CssFunction = (color, weight) => mix(WHITE, color, weight);
const shade: CssFunction = (color, weight) => mix(BLACK, color, weight);

/** What CSS, Sass, Less and Bootstrap compute colours and sizes with. */
export const FUNCTIONS = new Map<string, CssFunction>(
  Object.entries({
    "": (...items) => items.join(", "),
    calc,
    rgb: withAlpha,
    rgba: withAlpha,
    "color-mix": colorMix,
    mix: (first, second, weight) => mix(first, second, weight),
    "color.mix": (first, second, weight) => mix(first, second, weight),
    lighten: (color = "", amount = "") => withLightness(color, (l) => l + fraction(amount)),
    darken: (color = "", amount = "") => withLightness(color, (l) => l - fraction(amount)),
    "adjust-color": adjust,
    "color.adjust": adjust,
    "scale-color": scale,
    "color.scale": scale,
    tint,
    "tint-color": tint,
    shade,
    "shade-color": shade,
  } satisfies Record<string, CssFunction>),
);
