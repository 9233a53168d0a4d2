// Inputs that are small to send and costly to handle. Each is the same on every run.
import { createCipheriv } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import {
  brotliCompressSync,
  brotliDecompressSync,
  constants,
  crc32,
  createDeflate,
} from "node:zlib";
import { create } from "fontkit";

const MEBIBYTE = 1024 * 1024;

/** lightningcss doubles its time at each level of `max`, `calc` or `light-dark`. */
export function nestedCss(name = "max", depth = 22) {
  const property = name === "light-dark" ? "color" : "width";
  return `a{${property}:${`${name}(`.repeat(depth)}var(--x)${")".repeat(depth)}}`;
}

export function nestedAtan2Css(depth = 8) {
  return `a{width:${"atan2(".repeat(depth)}var(--x)${",1)".repeat(depth)}}`;
}

/** The parser looks back through the whole paragraph at each closing bracket. */
export function bracketsMarkdown(length = 15_000) {
  const word = `${"]".repeat(190)} `;
  return word.repeat(Math.floor(length / word.length));
}

/** Under 7 KB, which becomes megabytes of HTML, since each use repeats the escaped title. */
export function amplifyingMarkdown(uses = 900, titleLength = 2000) {
  return `${"[a]\n\n".repeat(uses)}[a]: / "${"&".repeat(titleLength)}"`;
}

/** 64 megapixels in about 2 MB. Being interlaced, it is decoded whole, at 8 bytes a pixel. */
export async function interlacedPng(side = 8000) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 16, 6, 0, 0, 1]);
  header.writeUInt32BE(side, 0);
  header.writeUInt32BE(side, 4);
  const rows = Readable.from(adam7Rows(side)).pipe(createDeflate({ level: 1 }));
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    pngChunk("IHDR", header),
    pngChunk("IDAT", await buffer(rows)),
    pngChunk("IEND", Buffer.alloc(0)),
  ]);
}

/** Opaque red, for a side that is a multiple of 8. Each pass samples every xth and yth pixel. */
function* adam7Rows(side: number) {
  const [xSteps, ySteps] = [
    [8, 8, 4, 4, 2, 2, 1],
    [8, 8, 8, 4, 4, 2, 2],
  ];
  for (const [pass, xStep] of xSteps.entries()) {
    // With the Sub filter, a flat row is its first pixel and then zeros.
    const row = Buffer.alloc(1 + (side / xStep) * 8);
    row.write("01e0e031313131ffff", "hex");
    for (let y = 0; y < side; y += ySteps[pass]) yield row;
  }
}

function pngChunk(type: string, data: Buffer) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** 64 megapixels of red and white stripes in 8 MB, at one bit a pixel. */
export function largeBmp(side = 8000) {
  const start = 62;
  const bmp = Buffer.alloc(start + Math.ceil(side / 32) * 4 * side, 0xf0).fill(0, 0, start);
  bmp.write("BM");
  const fields = { 2: bmp.length, 10: start, 14: 40, 18: side, 22: side, 46: 2 };
  for (const [offset, value] of Object.entries(fields)) bmp.writeUInt32LE(value, Number(offset));
  bmp.writeUInt16LE(1, 26);
  bmp.writeUInt16LE(1, 28);
  bmp.write("3131e000ffffff00", 54, "hex");
  return bmp;
}

export function turbulenceSvg(filters = 300) {
  const layers = Array.from(
    { length: filters },
    (_, n) =>
      `<filter id="f${n}"><feTurbulence baseFrequency="0.9" numOctaves="8" seed="${n}"/></filter>` +
      `<rect width="1000" height="1000" filter="url(#f${n})"/>`,
  );
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1000 1000">${layers.join("")}</svg>`,
  );
}

/** A design tokens file of just under 1 MB. */
export function largeTokensFile(count = 26_500) {
  const tokens = Array.from({ length: count }, (_, n) => [
    `c${n}`,
    { $value: `hsl(${n % 360} 60% ${10 + (n % 80)}%)` },
  ]);
  const color = { $type: "color", primary: { $value: "#e03131" }, ...Object.fromEntries(tokens) };
  return Buffer.from(JSON.stringify({ color }));
}

/** A valid WOFF2 file of about 7 MB: Lora, behind a private table that unpacks to 24 MB. */
export function largeFont(tableSize = 24 * MEBIBYTE) {
  const file = "../../node_modules/@fontsource-variable/lora/files/lora-latin-wght-normal.woff2";
  const lora = readFileSync(join(import.meta.dirname, file));
  const { _dataPos: start } = create(lora) as unknown as { _dataPos: number };
  const tables = brotliDecompressSync(lora.subarray(start, start + lora.readUInt32BE(20)));

  const noise = createCipheriv("aes-128-ctr", Buffer.alloc(16), Buffer.alloc(16))
    .update(Buffer.alloc(tableSize))
    .map((byte) => byte & 3);
  const packed = brotliCompressSync(Buffer.concat([noise, tables]), {
    params: { [constants.BROTLI_PARAM_QUALITY]: 2 },
  });
  const base128 = [21, 14, 7, 0].map((shift) => ((tableSize >> shift) & 127) | (shift && 128));
  const entry = Buffer.from([63, ...Buffer.from("PADS"), ...base128]);
  const font = Buffer.concat([lora.subarray(0, 48), entry, lora.subarray(48, start), packed]);
  font.writeUInt32BE(font.length, 8);
  font.writeUInt16BE(lora.readUInt16BE(12) + 1, 12);
  font.writeUInt32BE(packed.length, 20);
  return font;
}

/** The pieces of a body to send without a `Content-Length`. They share one small buffer. */
export function* bodyChunks(size = 23 * MEBIBYTE) {
  const chunk = Buffer.alloc(64 * 1024, "x");
  for (let sent = 0; sent < size; sent += chunk.length) yield chunk.subarray(0, size - sent);
}
