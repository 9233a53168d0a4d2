import { create, type Font } from "fontkit";
import { storeAssets } from "@/lib/server/assets/store-assets";
import { admitUpload } from "@/lib/server/assets/upload-limit";
import type { Actor } from "@/lib/server/auth/actor";
import type { Upload } from "@/lib/server/web/body";
import type { ThemeSettings } from "@/lib/theme/document";
import { fieldError } from "@/lib/validation/errors";
import { brotliDecompressSync } from "node:zlib";

export type UploadedFont = ThemeSettings["typography"]["uploads"][number];

const UNPACKED_LIMIT = 32 * 1024 * 1024;
const OTHER_FORMATS: Record<string, string> = {
  wOFF: "WOFF 1",
  OTTO: "OpenType",
  "\0\x01\0\0": "TrueType",
};

/** Stores a WOFF2 file, and returns the entry for a document's `typography.uploads`. */
export async function uploadFont(
  actor: Actor,
  slug: string,
  upload: Upload,
): Promise<UploadedFont> {
  const partner = await admitUpload(actor, slug);
  const face = describeFont(Buffer.from(upload.bytes));
  const { font } = await storeAssets(actor, partner.id, upload.name, {
    font: { bytes: upload.bytes, extension: "woff2" },
  });
  return { ...face, file: font };
}

/** The family, weight and style that a WOFF2 file declares. */
export function describeFont(bytes: Buffer): Omit<UploadedFont, "file"> {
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
