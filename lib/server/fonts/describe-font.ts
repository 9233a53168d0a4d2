import { brotliDecompressSync } from "node:zlib";
import { create, type Font } from "fontkit";
import type { ThemeSettings } from "@/lib/theme/document";
import { fieldError } from "@/lib/validation/errors";

export type UploadedFont = ThemeSettings["typography"]["uploads"][number];

const UNPACKED_LIMIT = 32 * 1024 * 1024;
const OTHER_FORMATS: Record<string, string> = {
  wOFF: "WOFF 1",
  OTTO: "OpenType",
  "\0\x01\0\0": "TrueType",
};

/** The family, weight and style that a WOFF2 file declares. */
export function describeFont(file: Uint8Array): Omit<UploadedFont, "file"> {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const signature = bytes.toString("latin1", 0, 4);
  if (signature !== "wOF2") {
    const what = Object.hasOwn(OTHER_FORMATS, signature)
      ? `a ${OTHER_FORMATS[signature]} font`
      : "not a font";
    throw fieldError(
      "unsupported_format",
      "file",
      `This file is ${what}. Upload the font as WOFF2.`,
    );
  }
  try {
    checkUnpackedSize(bytes);
    const font = create(bytes) as Font;
    const { min, max } = font.variationAxes.wght ?? {};
    const name = font.getName("preferredFamily", "en") ?? font.familyName ?? "";
    return {
      family:
        name
          .replace(/[^\p{L}\p{N}]+/gu, " ")
          .trim()
          .slice(0, 60) || "Own font",
      weight:
        min && max ? `${Math.ceil(min)} ${Math.floor(max)}` : String(font["OS/2"].usWeightClass),
      style: font.italicAngle === 0 ? "normal" : "italic",
    };
  } catch {
    throw fieldError("invalid", "file", "This WOFF2 file is damaged, or unpacks to over 32 MB.");
  }
}

/** fontkit trusts the sizes that a file claims, so a small file could claim gigabytes. */
function checkUnpackedSize(bytes: Buffer): void {
  const { directory, _dataPos: start } = create(bytes) as unknown as Woff2Layout;
  const claimed = Object.values(directory.tables).reduce(
    (sum, table) => sum + Math.max(table.length, table.transformLength ?? 0),
    0,
  );
  if (claimed > UNPACKED_LIMIT) throw new RangeError("The tables are too large.");
  const packed = bytes.subarray(start, start + directory.totalCompressedSize);
  brotliDecompressSync(packed, { maxOutputLength: UNPACKED_LIMIT });
}

interface Woff2Layout {
  _dataPos: number;
  directory: {
    totalCompressedSize: number;
    tables: Record<string, { length: number; transformLength?: number }>;
  };
}
