/** A decoded image: sRGB, four bytes a pixel in RGBA order, straight (not premultiplied) alpha. */
export interface Pixels {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
}
