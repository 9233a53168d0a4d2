import { brotliCompressSync, brotliDecompressSync, constants, inflateSync } from "node:zlib";
import { create } from "fontkit";

export const UNPACKED_LIMIT = 32 * 1024 * 1024;

export interface Table {
  tag: string;
  data: Buffer;
  /** Where WOFF2 has rearranged the data: which way, and its length when that is undone. */
  transform?: { version: number; length: number };
}

/** What fontkit reads of a file's header, and does not declare. */
interface Layout {
  _dataPos: number;
  directory: {
    totalCompressedSize: number;
    tables: Record<string, DirectoryEntry>;
  };
}

interface DirectoryEntry {
  tag: string;
  offset: number;
  length: number;
  compLength?: number;
  transformLength?: number;
  transformVersion: number;
}

/** Brotli's best setting takes seconds for each megabyte, so a large font gets a quicker one. */
const BEST_PACKING_UP_TO = 512 * 1024;
const HEADER_LENGTH = 48;

/** The tables that WOFF2 names by a number, in its order. */
export const KNOWN_TAGS =
  `cmap head hhea hmtx maxp name OS/2 post cvt fpgm glyf loca prep CFF VORG EBDT
  EBLC gasp hdmx kern LTSH PCLT VDMX vhea vmtx BASE GDEF GPOS GSUB EBSC JSTF MATH CBDT CBLC COLR CPAL
  SVG sbix acnt avar bdat bloc bsln cvar fdsc feat fmtx fvar gvar hsty just lcar mort morx opbd prop
  trak Zapf Silf Glat Gloc Feat Sill`
    .split(/\s+/)
    .map((tag) => tag.padEnd(4));

/** For outlines, and for nothing else, WOFF2's version 0 means "rearranged" and this "as it was". */
const PLAIN_OUTLINES = 3;

function slice(bytes: Buffer, offset: number, length: number): Buffer {
  if (offset + length > bytes.length) throw new RangeError("A table is cut short.");
  return bytes.subarray(offset, offset + length);
}

function woff2Tables(bytes: Buffer, { _dataPos, directory }: Layout): Table[] {
  const packed = slice(bytes, _dataPos, directory.totalCompressedSize);
  const entries = Object.values(directory.tables);
  const size = entries.reduce(
    (sum, { length, transformLength = length }) => sum + transformLength,
    0,
  );
  const stream = brotliDecompressSync(packed, { maxOutputLength: size });
  let offset = 0;
  return entries.map(({ tag, length, transformLength, transformVersion }) => {
    const data = slice(stream, offset, transformLength ?? length);
    offset += data.length;
    if (transformLength === undefined) return { tag, data };
    return { tag, data, transform: { version: transformVersion, length } };
  });
}

/** The tables of a TrueType, OpenType, WOFF or WOFF2 file. Throws if it is damaged or too large. */
export function readTables(bytes: Buffer): Table[] {
  const layout = create(bytes) as unknown as Layout;
  const entries = Object.values(layout.directory.tables);
  // fontkit trusts the sizes that a file claims, so a small file could claim gigabytes.
  const claimed = entries.reduce(
    (sum, entry) => sum + Math.max(entry.length, entry.transformLength ?? 0),
    0,
  );
  if (claimed > UNPACKED_LIMIT) throw new RangeError("The tables are too large.");
  if (bytes.toString("latin1", 0, 4) === "wOF2") return woff2Tables(bytes, layout);

  return entries
    .toSorted((a, b) => (a.tag < b.tag ? -1 : 1))
    .map(({ tag, offset, length, compLength = length }) => {
      const stored = slice(bytes, offset, compLength);
      const isPacked = compLength < length;
      return { tag, data: isPacked ? inflateSync(stored, { maxOutputLength: length }) : stored };
    });
}

/** Whether this is WOFF2 with nothing behind its tables: no metadata, private block or other file. */
export function isBareWoff2(bytes: Buffer): boolean {
  if (bytes.toString("latin1", 0, 4) !== "wOF2") return false;
  const { _dataPos, directory } = create(bytes) as unknown as Layout;
  return bytes.length <= padded(_dataPos + directory.totalCompressedSize);
}

function base128(number: number): number[] {
  const digits = [number % 128];
  for (let rest = number >> 7; rest > 0; rest >>= 7) digits.unshift(128 + (rest % 128));
  return digits;
}

function directoryEntry({ tag, data, transform }: Table): Buffer {
  const version = transform?.version ?? (tag === "glyf" || tag === "loca" ? PLAIN_OUTLINES : 0);
  const lengths = [...(transform ? [transform.length] : []), data.length];
  const known = KNOWN_TAGS.indexOf(tag);
  const [number = 0, ...letters] =
    known < 0 ? [KNOWN_TAGS.length, ...Buffer.from(tag, "latin1")] : [known];
  return Buffer.from([(version << 6) | number, ...letters, ...lengths.flatMap(base128)]);
}

function padded(length: number): number {
  return Math.ceil(length / 4) * 4;
}

/**
 * A WOFF2 file of these tables and nothing else: https://www.w3.org/TR/WOFF2/#woff20Header.
 * The reference encoder has only Brotli's slowest setting, and needs half a minute for a CJK font.
 */
export function writeWoff2(tables: Table[]): Buffer {
  const stream = Buffer.concat(tables.map(({ data }) => data));
  const packed = brotliCompressSync(stream, {
    params: {
      [constants.BROTLI_PARAM_MODE]: constants.BROTLI_MODE_FONT,
      [constants.BROTLI_PARAM_QUALITY]: stream.length <= BEST_PACKING_UP_TO ? 11 : 6,
    },
  });
  const parts = [Buffer.alloc(HEADER_LENGTH), ...tables.map(directoryEntry), packed];
  const file = Buffer.concat(parts, padded(parts.reduce((sum, { length }) => sum + length, 0)));
  const unpacked = tables.reduce(
    (sum, { data, transform }) => sum + 16 + padded(transform?.length ?? data.length),
    12,
  );

  file.write("wOF2");
  file.write(tables.some(({ tag }) => tag.startsWith("CFF")) ? "OTTO" : "\0\x01\0\0", 4);
  file.writeUInt32BE(file.length, 8);
  file.writeUInt16BE(tables.length, 12);
  file.writeUInt32BE(unpacked, 16);
  file.writeUInt32BE(packed.length, 20);
  return file;
}
