import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { damaged } from "@/lib/server/images/decode/source";
import { IMAGE_LIMITS, tooManyBytes } from "@/lib/server/images/limits";

/** Byte-order marks, and what a leading ASCII character looks like without one, in hexadecimal. */
const WIDE_ENCODINGS: [string, RegExp][] = [
  ["utf-32le", /^(fffe0000|..000000)/],
  ["utf-32be", /^(0000feff|000000)/],
  ["utf-16le", /^(fffe|..00)/],
  ["utf-16be", /^(feff|00)/],
];

/** The text of a file that may be gzipped, in whichever encoding it was saved. */
export async function readText(file: Buffer): Promise<string> {
  const bytes = file[0] === 0x1f && file[1] === 0x8b ? await unzip(file) : file;
  const start = bytes.toString("hex", 0, 4);
  const wide = WIDE_ENCODINGS.find(([, pattern]) => pattern.test(start))?.[0];
  if (wide?.startsWith("utf-32")) return decodeUtf32(bytes, wide.endsWith("le"));
  if (wide) return new TextDecoder(wide).decode(bytes);

  // Editors re-save as UTF-8 and leave the declaration; other encodings are seldom valid UTF-8.
  const declared = /encoding\s*=\s*["']([\w-]+)/.exec(bytes.toString("latin1", 0, 200))?.[1];
  return (
    decodeStrictly(bytes, "utf-8") ??
    (declared && !/^utf/i.test(declared) ? decodeStrictly(bytes, declared) : undefined) ??
    decodeByGuess(bytes)
  );
}

async function unzip(bytes: Buffer): Promise<Buffer> {
  try {
    return await promisify(gunzip)(bytes, { maxOutputLength: IMAGE_LIMITS.bytes });
  } catch (cause) {
    throw cause instanceof RangeError ? tooManyBytes("Unzipped, the SVG") : damaged("svgz", cause);
  }
}

function decodeStrictly(bytes: Buffer, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** One sound multi-byte character shows UTF-8 with a stray byte, rather than a code page. */
function decodeByGuess(bytes: Buffer): string {
  const text = new TextDecoder().decode(bytes);
  return /[\u0080-\ufffc]/.test(text) ? text : new TextDecoder("windows-1252").decode(bytes);
}

/** TextDecoder has no UTF-32. */
function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  const characters: string[] = [];
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    characters.push(String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd));
  }
  return characters.join("");
}
