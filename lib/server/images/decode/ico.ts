import decodeIco from "decode-ico";
import type { Pixels } from "@/lib/palette/pixels";
import { opaqueIfAlphaUnused } from "./bmp";

export const ICO_HEADER_BYTES = 6;
export const ICO_ENTRY_BYTES = 16;
const LARGEST_BITMAP_EDGE = 1024;

/** The largest and deepest picture of an icon file, as pixels or as the PNG that it holds. */
export function decodeBestIcon(bytes: Buffer): Pixels | Buffer {
  const entries = Array.from({ length: bytes.readUInt16LE(4) }, (_, index) => {
    const start = ICO_HEADER_BYTES + index * ICO_ENTRY_BYTES;
    return bytes.subarray(start, start + ICO_ENTRY_BYTES);
  });
  const best = entries.reduce((a, b) => (rank(b) > rank(a) ? b : a));
  const start = best.readUInt32LE(12);
  const picture = bytes.subarray(start, start + best.readUInt32LE(8));
  if (picture.toString("latin1", 1, 4) === "PNG") return picture;

  // The library trusts these sizes, and would decode every entry of a file that lists thousands.
  const edges = [picture.readUInt32LE(4), picture.readUInt32LE(8) / 2];
  if (Math.max(...edges) > LARGEST_BITMAP_EDGE) throw new Error("The icon's size is implausible.");
  const alone = Buffer.concat([bytes.subarray(0, ICO_HEADER_BYTES), best, picture]);
  alone.writeUInt16LE(1, 4);
  alone.writeUInt32LE(ICO_HEADER_BYTES + ICO_ENTRY_BYTES, ICO_HEADER_BYTES + 12);
  const [icon] = decodeIco(alone);
  if (!icon) throw new Error("The icon holds no picture.");
  return opaqueIfAlphaUnused({ data: icon.data, width: icon.width, height: icon.height });
}

/** A width of 0 stands for 256 or more. */
function rank(entry: Buffer): number {
  return (entry.readUInt8(0) || 256) * 256 + entry.readUInt8(6);
}
