import { extractPalette } from "@/lib/palette/extract";

self.onmessage = ({ data: image }: MessageEvent<ImageBitmap>) => {
  const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
  if (!context) throw new Error("This browser cannot read an image's pixels.");
  context.drawImage(image, 0, 0);
  self.postMessage(extractPalette(context.getImageData(0, 0, image.width, image.height)));
};
