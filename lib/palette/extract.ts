import type { Pixels } from "./pixels";

export interface Swatch {
  hex: string;
  /** The part of the artwork that this colour covers, from 0 to 1. */
  share: number;
}

/** Up to eight colours of an image, the likeliest brand colour first. */
export function extractPalette({ data }: Pixels): Swatch[] {
  const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  const counts = new Map<number, number>();
  let total = 0;
  for (let offset = 0; offset < data.length; offset += 4) {
    if (view.getUint8(offset + 3) < 128) continue;
    const rgb = view.getUint32(offset) >>> 8;
    counts.set(rgb, (counts.get(rgb) ?? 0) + 1);
    total++;
  }
  return [...counts]
    .sort(([a, countA], [b, countB]) => countB * appeal(b) - countA * appeal(a))
    .slice(0, 8)
    .map(([rgb, count]) => ({
      hex: `#${rgb.toString(16).padStart(6, "0")}`,
      share: count / total,
    }));
}

function appeal(rgb: number): number {
  const channels = [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
  if (Math.min(...channels) > 235) return 1e-5;
  return Math.max(...channels) - Math.min(...channels) > 40 ? 1 : 0.02;
}
