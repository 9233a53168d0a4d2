import sharp, { type Sharp } from "sharp";
import { toPixels, toSharp } from "@/lib/server/images/bitmap";
import { areaOf, shrinkInside, type Size } from "@/lib/server/images/geometry";
import { checkPixelCount, IMAGE_LIMITS } from "@/lib/server/images/limits";
import { decodeBmp } from "./bmp";
import { decodeBestIcon } from "./ico";
import type { RasterFormat } from "./sniff";
import { damaged, type Source } from "./source";

interface Decoder extends Size {
  open(): Sharp;
}

export async function openRaster(bytes: Buffer, format: RasterFormat): Promise<Source> {
  const refuse = (cause: unknown): never => {
    throw damaged(format, cause);
  };
  const { open, width, height } = await findDecoder(bytes, format).catch(refuse);
  return {
    width,
    height,
    warnings: [],
    async draw(region, frame) {
      // Any extraction stops JPEG and WebP from shrinking while they load.
      const image = areaOf(region) < width * height ? open().extract(region) : open();
      // A linear kernel never overshoots, so it makes no colour that the picture lacks.
      image.resize({ ...shrinkInside(region, frame), fit: "fill", kernel: "linear" });
      return toPixels(image).catch(refuse);
    },
  };
}

async function findDecoder(bytes: Buffer, format: RasterFormat): Promise<Decoder> {
  const picture =
    format === "bmp" ? decodeBmp(bytes) : format === "ico" ? decodeBestIcon(bytes) : bytes;
  if (!Buffer.isBuffer(picture)) {
    checkPixelCount(picture.width, picture.height);
    if (areaOf(picture) === 0) throw new Error("The picture has no pixels.");
    return { width: picture.width, height: picture.height, open: () => toSharp(picture) };
  }

  const { autoOrient, space } = await sharp(picture, { limitInputPixels: false }).metadata();
  checkPixelCount(autoOrient.width, autoOrient.height);
  return {
    ...autoOrient,
    open() {
      const image = sharp(picture, {
        autoOrient: true,
        failOn: "error",
        limitInputPixels: IMAGE_LIMITS.pixels,
      });
      // Left at 16 bits, sharp would convert a profiled image to Display P3 and leave it there.
      return space === "rgb16" ? image.pipelineColourspace("srgb") : image;
    },
  };
}
