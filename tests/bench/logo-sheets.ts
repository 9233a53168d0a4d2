// Draws what an upload makes of each logo, to be judged by eye: on light, on dark, and its mark.
// npm run bench:logos -- <folder for the sheets> <logo>...
import { mkdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import sharp, { type OverlayOptions } from "sharp";
import { prepareLogo } from "@/lib/server/images/prepare-logo";

const [COLUMNS, ROWS, HEIGHT, MARGIN] = [3, 12, 104, 6];
const PANELS = [
  { image: "logo", left: 0, width: 190, background: "#ffffff" },
  { image: "logoDark", left: 190, width: 190, background: "#121316" },
  { image: "mark", left: 380, width: 90, background: "#dddddd" },
] as const;
const WIDTH = 476;

const [folder, ...files] = process.argv.slice(2);
await mkdir(folder, { recursive: true });
let milliseconds = 0;

for (let first = 0; first < files.length; first += COLUMNS * ROWS) {
  const layers: OverlayOptions[] = [];
  for (const [place, file] of files.slice(first, first + COLUMNS * ROWS).entries()) {
    const bytes = await readFile(file);
    const before = process.cpuUsage();
    const { images } = await prepareLogo(bytes);
    const { user, system } = process.cpuUsage(before);
    milliseconds += (user + system) / 1000;

    for (const { image, left, width, background } of PANELS) {
      if (!images[image]) continue;
      const input = await sharp(images[image].bytes)
        .flatten({ background })
        .resize(width - 2 * MARGIN, HEIGHT - 3 * MARGIN, { fit: "contain", background })
        .extend({ left: MARGIN, right: MARGIN, top: MARGIN, bottom: MARGIN, background })
        .toBuffer();
      layers.push({
        input,
        left: (place % COLUMNS) * WIDTH + left,
        top: Math.floor(place / COLUMNS) * HEIGHT,
      });
    }
  }
  const size = { width: COLUMNS * WIDTH, height: ROWS * HEIGHT };
  await sharp({ create: { ...size, channels: 3, background: "#dddddd" } })
    .composite(layers)
    .toFile(join(folder, `from-${first + 1}.png`));
}
console.log(
  `${files.length} logos, ${Math.round(milliseconds / files.length)} ms of processor time each`,
);
