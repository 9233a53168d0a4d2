import { ICO_ENTRY_BYTES, ICO_HEADER_BYTES } from "@/lib/server/images/decode/ico";
import type { EncodedImage } from "@/lib/server/images/encode";

/** Packs PNGs of under 256 pixels into an icon file, as every browser reads it. */
export function packIco(pngs: EncodedImage[]): Buffer {
  const directory = Buffer.alloc(ICO_HEADER_BYTES + pngs.length * ICO_ENTRY_BYTES);
  directory.writeUInt16LE(1, 2);
  directory.writeUInt16LE(pngs.length, 4);
  let offset = directory.length;
  pngs.forEach(({ bytes, width, height }, index) => {
    const entry = directory.subarray(ICO_HEADER_BYTES + index * ICO_ENTRY_BYTES);
    const [planes, bitsPerPixel] = [1, 32];
    entry.set([width, height]);
    entry.writeUInt16LE(planes, 4);
    entry.writeUInt16LE(bitsPerPixel, 6);
    entry.writeUInt32LE(bytes.length, 8);
    entry.writeUInt32LE(offset, 12);
    offset += bytes.length;
  });
  return Buffer.concat([directory, ...pngs.map(({ bytes }) => bytes)]);
}
