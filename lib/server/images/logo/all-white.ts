import type { Pixels } from "@/lib/palette/pixels";
import { alphaAt, distanceAt, rgbAt, type Rgb } from "@/lib/server/images/bitmap";
import { tileColor } from "./background";
import { trim } from "./cut-out";
import { ramp } from "./ramp";
import { findShapes, isCore } from "./shapes";

/** The logo in white alone. A figure that lies on a shape is cut out of it, so that it still shows. */
export function allWhite(logo: Pixels): Pixels {
  const data = new Uint8Array(logo.data.length).fill(255);
  const lightAt = (index: number): number => lightness(rgbAt(logo, index));
  const field = tileColor(logo);
  for (let index = 0; index < logo.width * logo.height; index++) {
    const cover = field ? ramp(distanceAt(logo, index, field), 24, 96) : 1;
    data[index * 4 + 3] = alphaAt(logo, index) * cover;
  }

  const { regions, labels } = findShapes(logo);
  for (const { members, isPlain } of field ? [] : regions) {
    if (isPlain) continue;
    const rim = members.filter(
      (index) => !isCore(logo, index, (near) => (labels[near] ?? -1) >= 0),
    );
    const ground = Uint8Array.from(rim, lightAt).sort()[rim.length >> 1] ?? 0;
    for (const index of members) {
      data[index * 4 + 3] = alphaAt(logo, index) * ramp(Math.abs(lightAt(index) - ground), 120, 80);
    }
  }
  return trim({ data, width: logo.width, height: logo.height });
}

function lightness([red, green, blue]: Rgb): number {
  return 0.3 * red + 0.59 * green + 0.11 * blue;
}
