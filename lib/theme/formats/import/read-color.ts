import { colorsNamed } from "culori/fn";
import { WHITE } from "@/lib/color/hex";
import { flattenColor, parseColor } from "@/lib/color/parse";

const CHANNELS = /^([\d.]+)(%|deg)?[ ,]+([\d.]+)(%?)[ ,]+([\d.]+)(%|deg)?( *\/ *[\d.]+%?)?$/;

export function isColorName(word: string): boolean {
  return Object.hasOwn(colorsNamed, word);
}

export function isBareChannels(value: string): boolean {
  return CHANNELS.test(value);
}

/** Themes give bare channels, for `hsl(var(--primary))`. Their ranges tell the colour space. */
function toCss(value: string): string {
  const [match, first, firstUnit, second, secondUnit, , thirdUnit] = CHANNELS.exec(value) ?? [];
  // A typed colour may leave out the `#`, but here `600` is a font's weight.
  if (!match) return /^[\da-f]{3,5}$/i.test(value) ? "" : value;
  const channels = value.replace(/[ ,]+/g, " ");
  if (secondUnit && thirdUnit === "%") return `hsl(${channels})`;
  const isLightness = firstUnit === "%" || (Number(first) > 0 && Number(first) <= 1);
  return isLightness && Number(second) < 0.5 ? `oklch(${channels})` : `rgb(${channels})`;
}

/** How a value looks on `page`, if it is a visible colour. */
export function readColor(value: string, page = WHITE): string | undefined {
  return flattenColor(toCss(value), page);
}

export function readSolidColor(value: string): string | undefined {
  const color = parseColor(toCss(value));
  return "hex" in color ? color.hex : undefined;
}
