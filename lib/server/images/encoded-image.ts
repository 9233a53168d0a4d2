export interface EncodedImage {
  bytes: Buffer;
  width: number;
  height: number;
  extension: "png" | "jpg" | "webp";
}
