import type { Pixels } from "@/lib/palette/pixels";
import { alphaAt, rgbAt, rgbToHex } from "@/lib/server/images/bitmap";
import { tileColor } from "@/lib/server/images/logo/background";
import { type Surface, toneReader } from "@/lib/server/images/logo/tone";

export const PLATES: Record<Surface, string> = { light: "#ffffff", dark: "#18181b" };

/** The share of a picture's ink that would be lost on a surface. */
function faintShare(picture: Pixels, surface: Surface): number {
  const read = toneReader(surface);
  let [ink, faint] = [0, 0];
  for (let index = 0; index < picture.width * picture.height; index++) {
    if (alphaAt(picture, index) < 128) continue;
    ink++;
    if (read(rgbAt(picture, index)).isFaint) faint++;
  }
  return faint / Math.max(1, ink);
}

/** Whether most of a picture would be lost on a light surface or on a dark one. */
export function needsPlate(picture: Pixels): boolean {
  return faintShare(picture, "dark") > 0.5 || faintShare(picture, "light") > 0.6;
}

/** White, unless the picture was made for a dark surface. */
export function plateFor(picture: Pixels): string {
  const onLight = faintShare(picture, "light");
  return onLight > 0.5 && faintShare(picture, "dark") < 0.05 ? PLATES.dark : PLATES.light;
}

/** The colour that continues a tile beyond its edges, else a plate that the picture shows on. */
export function backdropFor(picture: Pixels): string {
  const color = tileColor(picture);
  return color ? rgbToHex(color) : plateFor(picture);
}
