import { create, type Font } from "fontkit";
import type { ThemeSettings } from "@/lib/theme/document";
import { fieldError, isAppError } from "@/lib/validation/errors";
import {
  isBareWoff2,
  KNOWN_TAGS,
  readTables,
  type Table,
  UNPACKED_LIMIT,
  writeWoff2,
} from "./font-tables";

export type UploadedFont = ThemeSettings["typography"]["uploads"][number];

export interface PreparedFont {
  face: Omit<UploadedFont, "file">;
  woff2: Uint8Array;
}

const SIGNATURES = ["wOF2", "wOFF", "OTTO", "true", "\0\x01\0\0"];
const ADVICE = new Map([
  ["ttcf", "This file is a collection of fonts. Export the one that you need, and upload it"],
  ["PK\x03\x04", "This file is a ZIP archive. Unpack it, and upload each font"],
]);

/** Browsers refuse a font that lacks one of these. */
const REQUIRED = ["cmap", "head", "hhea", "hmtx", "maxp", "name", "OS/2", "post"];

/** The tables that draw or lay out text. Signatures and editors' own data are not among them. */
const KEPT = new Set([...KNOWN_TAGS, "CFF2", "HVAR", "MVAR", "STAT", "VVAR", "kerx", "ankr"]);

function checkFormat(bytes: Buffer): void {
  const signature = bytes.toString("latin1", 0, 4);
  if (SIGNATURES.includes(signature)) return;
  const advice = ADVICE.get(signature) ?? "This file is not a font. Upload one";
  throw fieldError("unsupported_format", "file", `${advice} as TTF, OTF, WOFF or WOFF2.`);
}

function checkTables(tables: Table[]): void {
  const has = (wanted: string): boolean => tables.some(({ tag }) => tag === wanted);
  const hasShapes = ["glyf", "CFF ", "CFF2", "CBDT"].some(has);
  const missing = [...REQUIRED.filter((tag) => !has(tag)), ...(hasShapes ? [] : ["glyf"])];
  if (missing.length === 0) return;
  const message = `Browsers will not load this font, as it has no ${missing.join(" or ")} table. Ask its maker for a web font.`;
  throw fieldError("invalid", "file", message);
}

function describe(font: Font): PreparedFont["face"] {
  const { min, max } = font.variationAxes.wght ?? {};
  const name = font.getName("preferredFamily", "en") ?? font.familyName ?? "";
  const { usWeightClass, fsSelection } = font["OS/2"];
  return {
    family:
      name
        .replace(/[^\p{L}\p{N}]+/gu, " ")
        .slice(0, 60)
        .trim() || "Own font",
    weight: min && max ? `${Math.ceil(min)} ${Math.floor(max)}` : String(usWeightClass || 400),
    style: font.italicAngle !== 0 || fsSelection.italic ? "italic" : "normal",
  };
}

/** A font file as WOFF2, stripped to the font itself, with the family, weight and style that it declares. */
export function prepareFont(file: Uint8Array): PreparedFont {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  checkFormat(bytes);
  try {
    const all = readTables(bytes);
    const tables = all.filter(({ tag }) => KEPT.has(tag));
    checkTables(tables);
    const woff2 = tables.length === all.length && isBareWoff2(bytes) ? bytes : writeWoff2(tables);
    return { face: describe(create(woff2) as Font), woff2 };
  } catch (error) {
    if (isAppError(error)) throw error;
    const message = `This font is damaged, or unpacks to over ${UNPACKED_LIMIT / 2 ** 20} MB.`;
    throw fieldError("invalid", "file", message);
  }
}
