import { IMAGE_LIMITS, tooManyBytes } from "@/lib/server/images/limits";
import { AppError } from "@/lib/validation/errors";
import { openRaster } from "./raster";
import { isPdf, refuseKnownFormats, sniffRaster } from "./sniff";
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
  if (isPdf(bytes)) return (await import("./pdf")).openPdf(bytes);
  refuseKnownFormats(bytes);
  return (await import("@/lib/server/images/svg/open-svg")).openSvg(bytes);
}
