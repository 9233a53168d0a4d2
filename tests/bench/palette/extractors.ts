import {
  argbFromRgb,
  hexFromArgb,
  QuantizerCelebi,
  Score,
} from "@material/material-color-utilities";
import {
  extractPalette as thiefPalette,
  MmcqQuantizer,
  validateOptions,
} from "colorthief/internals";
import { Vibrant } from "node-vibrant/node";
import sharp from "sharp";
import { extractPalette } from "@/lib/palette/extract";
import type { Pixels } from "@/lib/palette/pixels";
import { readLogoPixels } from "@/lib/server/images/read-logo";

/** Loading is untimed. What it returns is the timed call, which gives hex colours, best first. */
type Extractor = (pixels: Pixels, file: Buffer) => Promise<() => string[] | Promise<string[]>>;

const VIBRANT_ORDER = [
  "Vibrant",
  "DarkVibrant",
  "LightVibrant",
  "Muted",
  "DarkMuted",
  "LightMuted",
];

const tincture: Extractor = async (pixels) => () => extractPalette(pixels).map(({ hex }) => hex);

/** It only takes files, so it gets the pixels as a lossless one, decoded before the clock starts. */
const vibrant: Extractor = async ({ data, width, height }) => {
  const png = await sharp(data, { raw: { width, height, channels: 4 } })
    .png()
    .toBuffer();
  const image = await new Vibrant.DefaultOpts.ImageClass!().load(png);
  class Decoded {
    load = async () => image;
    remove = () => image.remove();
  }
  return async () => {
    const palette = await new Vibrant(png, { ImageClass: Decoded as never }).getPalette();
    // It makes up swatches for the roles that it cannot fill; passing over them is in its favour.
    return VIBRANT_ORDER.flatMap((name) => (palette[name]?.population ? palette[name].hex : []));
  };
};

/** What its `getColor` does once the file is decoded, keeping the runners-up. */
const colorthief: Extractor = async ({ data, width, height }) => {
  const quantizer = new MmcqQuantizer();
  const options = validateOptions({ colorCount: 5 });
  await quantizer.init();
  return () =>
    (thiefPalette(data, width, height, options, quantizer) ?? []).map((color) => color.hex());
};

/** The steps of its `sourceColorFromImageBytes`, which would return only the first colour. */
const material: Extractor =
  async ({ data }) =>
  () => {
    const opaque: number[] = [];
    for (let offset = 0; offset < data.length; offset += 4) {
      if (data[offset + 3] === 255)
        opaque.push(argbFromRgb(data[offset]!, data[offset + 1]!, data[offset + 2]!));
    }
    return Score.score(QuantizerCelebi.quantize(opaque, 128)).map(hexFromArgb);
  };

/** As an upload is read: the product's own decoder crops and scales the file first. */
const tinctureFromFile: Extractor = async (_pixels, file) =>
  tincture(await readLogoPixels(file), file);

export const EXTRACTORS: Record<string, Extractor> = {
  Tincture: tincture,
  "Tincture, as uploaded": tinctureFromFile,
  "node-vibrant": vibrant,
  colorthief,
  Material: material,
};
