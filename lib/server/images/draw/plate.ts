import { formatHex } from "culori";
import type { Pixels } from "@/lib/palette/pixels";
import { alphaAt, opaqueShare, rgbAt } from "@/lib/server/images/bitmap";
import { findBackground } from "@/lib/server/images/logo/background";
import { toneReader, type Surface } from "@/lib/server/images/logo/tone";

export const PLATES: Record<Surface, string> = { light: "#ffffff", dark: "#18181b" };

/** The share of a picture's ink that would be lost on a surface. */
export function faintShare(picture: Pixels, surface: Surface): number {
  const read = toneReader(surface);
  let [ink, faint] = [0, 0];
  for (let index = 0; index < picture.width * picture.height; index++) {
    if (alphaAt(picture, index) < 128) continue;
    ink++;
    if (read(rgbAt(picture, index)).isFaint) faint++;
  }
  return faint / Math.max(1, ink);
}

/** White, unless the picture was made for a dark surface. */
export function plateFor(picture: Pixels): string {
  const onLight = faintShare(picture, "light");
  return onLight > 0.5 && faintShare(picture, "dark") < 0.05 ? PLATES.dark : PLATES.light;
}

/** Whether the picture brings its own background, from edge to edge. */
export function isTile(picture: Pixels): boolean {
  return opaqueShare(picture) > 0.985;
}

/** The colour that continues a tile beyond its edges, if it has one. */
export function tileColor(picture: Pixels): string | undefined {
  const background = isTile(picture) ? findBackground(picture) : undefined;
  if (typeof background !== "object") return undefined;
  const [r, g, b] = background;
  return formatHex({ mode: "rgb", r: r / 255, g: g / 255, b: b / 255 });
}
