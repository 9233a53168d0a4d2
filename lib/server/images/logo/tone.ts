import { clampChroma, converter, wcagLuminance, type Oklch } from "culori";
import type { Rgb } from "@/lib/server/images/bitmap";
import { ramp } from "./ramp";

export type Surface = "light" | "dark";

/** How one colour fares on a surface. */
export interface Tone {
  /** Too close to the surface to be read. */
  isFaint: boolean;
  /** So close that even a broad shape of it is not seen. */
  isLost: boolean;
  /** Close to the opposite extreme, where a reversed neighbour would swallow it. */
  isOpposite: boolean;
  /** What to paint it with instead; itself unless it is faint. */
  replacement: Rgb;
}

const toOklch = converter("oklch");
const toRgb = converter("rgb");

/** Below this OKLCH chroma, a dark colour is ink with a tint and not a brand colour. */
const INK_CHROMA = 0.085;
/** The OKLCH lightness at which any hue has over 3:1 on a dark surface. */
const LIFTED = 0.6;

/** Judges colours against a surface. It remembers them: a logo has few, each used many times. */
export function toneReader(surface: Surface): (color: Rgb) => Tone {
  const known = new Map<number, Tone>();
  return (color) => {
    // Six bits a channel bound the work for a photograph.
    const key = ((color[0] >> 2) << 12) | ((color[1] >> 2) << 6) | (color[2] >> 2);
    let tone = known.get(key);
    if (!tone) known.set(key, (tone = surface === "dark" ? onDark(color) : onLight(color)));
    return tone;
  };
}

function onDark(color: Rgb): Tone {
  const { oklch, luminance } = measure(color);
  const inkChroma = INK_CHROMA - 0.035 * ramp(oklch.l, 0.35, 0.45);
  // Gradual, so that two inks on either side of the line are not painted far apart.
  const inkiness = ramp(oklch.c, inkChroma + 0.04, inkChroma - 0.02);
  const blend = (brand: number, ink: number): number => brand + (ink - brand) * inkiness;
  const isFaint = luminance < blend(0.11, 0.17);
  // The darkest ink becomes the lightest, so two-tone lettering keeps its emphasis.
  const change = {
    l: blend(LIFTED, Math.min(0.98, 1.12 - oklch.l * 0.55)),
    c: blend(Math.max(oklch.c, 0.12), oklch.c * 0.25),
  };
  return {
    isFaint,
    isLost: luminance < 0.07,
    isOpposite: luminance > 0.6 && oklch.c < 0.06,
    replacement: isFaint ? toBytes({ ...oklch, ...change }) : color,
  };
}

function onLight(color: Rgb): Tone {
  const { oklch, luminance } = measure(color);
  const isFaint = luminance > 0.68 && oklch.c < 0.05;
  return {
    isFaint,
    isLost: isFaint && luminance > 0.85,
    isOpposite: luminance < 0.06,
    replacement: isFaint ? toBytes({ ...oklch, l: 0.21 + (1 - oklch.l) * 1.5 }) : color,
  };
}

function measure([red, green, blue]: Rgb): { oklch: Oklch; luminance: number } {
  const rgb = { mode: "rgb", r: red / 255, g: green / 255, b: blue / 255 } as const;
  return { oklch: toOklch(rgb), luminance: wcagLuminance(rgb) };
}

function toBytes(color: Oklch): Rgb {
  const { r, g, b } = toRgb(clampChroma(color, "oklch"));
  const toByte = (value: number): number => Math.round(Math.min(1, Math.max(0, value)) * 255);
  return [toByte(r), toByte(g), toByte(b)];
}
