import { IMAGE_LIMITS, tooManyBytes } from "@/lib/server/images/limits";
import { openSvg } from "@/lib/server/images/svg/open-svg";
import { AppError } from "@/lib/validation/errors";
import { openRaster } from "./raster";
import { refuseKnownFormats, sniffRaster } from "./sniff";
import type { Source } from "./source";

/** The one door for untrusted images: it goes by content, and checks limits before decoding. */
export async function openImage(input: Uint8Array): Promise<Source> {
  if (input.length > IMAGE_LIMITS.bytes) throw tooManyBytes("The file");
  if (input.length === 0) {
    throw new AppError("unreadable_image", "The file is empty. Export it again and upload that.");
  }
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  const format = sniffRaster(bytes);
  if (format) return openRaster(bytes, format);
  refuseKnownFormats(bytes);
  return openSvg(bytes);
}
