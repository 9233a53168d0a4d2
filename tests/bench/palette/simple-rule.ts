import { isChromatic, rgbToColor, rgbToHex, type Rgb } from "@/lib/palette/color";
import type { Pixels } from "@/lib/palette/pixels";

const NEAR_WHITE = 90;
/** Rarer colours are stray pixels, which would otherwise lead in every black logo's JPEG. */
const MIN_SHARE = 0.01;

/** The baseline: exact colours by frequency, the chromatic ones first and near-white left out. */
export function mostFrequentColors({ data }: Pixels): string[] {
  const counts = new Map<Rgb, number>();
  for (let offset = 0; offset < data.length; offset += 4) {
    if (data[offset + 3]! < 128) continue;
    const rgb = (data[offset]! << 16) | (data[offset + 1]! << 8) | data[offset + 2]!;
    counts.set(rgb, (counts.get(rgb) ?? 0) + 1);
  }
  const inks = Array.from(counts, ([rgb, count]) => ({ color: rgbToColor(rgb), count }))
    .filter(({ color }) => isChromatic(color) || color.lightness < NEAR_WHITE)
    .sort((a, b) => b.count - a.count);
  const common = inks
    .filter(({ count }) => count >= inks[0]!.count * MIN_SHARE)
    .map(({ color }) => color);
  return [...common.filter(isChromatic), ...common.filter((color) => !isChromatic(color))].map(
    ({ rgb }) => rgbToHex(rgb),
  );
}
