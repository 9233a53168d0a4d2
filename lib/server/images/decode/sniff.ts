import { AppError } from "@/lib/validation/errors";

export type RasterFormat = "png" | "jpeg" | "gif" | "webp" | "tiff" | "avif" | "bmp" | "ico";

export const ACCEPTED_FORMATS = "PNG, JPEG, SVG, PDF, AI, WebP, AVIF, GIF, TIFF, BMP or ICO";

/** Each pattern is matched against the file's first bytes in hexadecimal. */
const RASTERS: [RasterFormat, RegExp][] = [
  ["png", /^89504e47/],
  ["jpeg", /^ffd8ff/],
  ["gif", /^474946383[79]61/],
  ["webp", /^52494646.{8}57454250/],
  ["tiff", /^(49492[ab]00|4d4d002[ab])/],
  ["avif", /^.{8}66747970(.{8}){0,10}617669(66|73)/],
  ["bmp", /^424d.{26}000000/],
  ["ico", /^00000100(?!66747970)/],
];

const AS_ARTWORK = "Export the artwork as PDF, SVG or PNG and upload that.";

const REFUSALS: [RegExp, string][] = [
  [/^(25215053|c5d0d3c6)/, `EPS and old Illustrator files cannot be used. ${AS_ARTWORK}`],
  [/^38425053/, `Photoshop (PSD) files cannot be used. ${AS_ARTWORK}`],
  [
    /^.{8}66747970(6865(69|76)|6d(69|73)6631)/,
    "HEIC photos cannot be used. Export the picture as JPEG or PNG and upload that.",
  ],
  [
    /^(ff0a|0000000c4a(584c|5020))/,
    "JPEG XL and JPEG 2000 files cannot be used. Export the picture as PNG or JPEG and upload that.",
  ],
  [
    /^504b0304/,
    "This is a ZIP archive or a document, not an image. Upload the logo itself, as SVG or PNG.",
  ],
];

function signatureOf(bytes: Buffer): string {
  return bytes.toString("hex", 0, 64);
}

export function sniffRaster(bytes: Buffer): RasterFormat | undefined {
  const signature = signatureOf(bytes);
  return RASTERS.find(([, pattern]) => pattern.test(signature))?.[0];
}

/** Illustrator's own files begin as a PDF does. */
export function isPdf(bytes: Buffer): boolean {
  return /^(..){0,8}255044462d/.test(signatureOf(bytes));
}

/** Formats that partners often have and we cannot read get advice of their own. */
export function refuseKnownFormats(bytes: Buffer): void {
  const signature = signatureOf(bytes);
  const message = REFUSALS.find(([pattern]) => pattern.test(signature))?.[1];
  if (message) throw new AppError("unsupported_format", message);
}

export function notAnImage(): AppError {
  return new AppError(
    "unsupported_format",
    `This file is not an image that can be used. Upload a ${ACCEPTED_FORMATS} file.`,
  );
}
