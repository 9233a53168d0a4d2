import { AppError } from "@/lib/validation/errors";

/** What a byte that is not valid in its encoding becomes. */
const UNREADABLE = "\ufffd";

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const point = view.getUint32(index * 4, littleEndian);
    return point > 0x10ffff ? UNREADABLE : String.fromCodePoint(point);
  }).join("");
}

/** CSS and JSON start with ASCII, so without a byte-order mark the zeros tell the encoding. */
function decode(bytes: Uint8Array, fatal: boolean): string {
  const [first, second, third, fourth] = bytes;
  if (first === 0 && second === 0) return decodeUtf32(bytes, false);
  if (third === 0 && fourth === 0) return decodeUtf32(bytes, true);
  const bigEndian = first === 0 || (first === 0xfe && second === 0xff);
  const littleEndian = second === 0 || (first === 0xff && second === 0xfe);
  const encoding = bigEndian ? "utf-16be" : littleEndian ? "utf-16le" : "utf-8";
  return new TextDecoder(encoding, { fatal }).decode(bytes);
}

function isWellFormed(bytes: Uint8Array): boolean {
  try {
    decode(bytes, true);
    return true;
  } catch {
    return false;
  }
}

/** Text in UTF-8, UTF-16 or UTF-32 with `\n` line ends. */
export function decodeText(bytes: Uint8Array): { text: string; wellFormed: boolean } {
  const text = decode(bytes, false)
    .replace(/^\ufeff+/, "")
    .replace(/\r\n?/g, "\n");
  if (text.includes("\0")) {
    const message = "This is not a text file. Import a theme as CSS or JSON.";
    throw new AppError("unsupported_format", message);
  }
  return { text, wellFormed: isWellFormed(bytes) };
}

/** Bytes do not say which legacy code page they are in, and a guess could misspell a name. */
export function refuseDamage(text: string): void {
  if (!text.includes(UNREADABLE)) return;
  const line = lineAt(text, text.indexOf(UNREADABLE));
  throw new AppError(
    "malformed",
    `Line ${line} is not UTF-8. Save the file as UTF-8 and try again.`,
  );
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}
