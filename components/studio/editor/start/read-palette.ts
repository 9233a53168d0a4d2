import type { Swatch } from "@/lib/palette/extract";
import { AppError } from "@/lib/validation/errors";

/** A file's URL holds its content's hash, so an answer stays true. */
const known = new Map<string, Swatch[]>();

/**
 * Ranks an image's colours in a Web Worker. The image is the server's normalised copy of the logo:
 * browsers cannot decode some formats and misread others, and this way the API agrees with us.
 */
export async function readPalette(url: string): Promise<Swatch[]> {
  const palette = known.get(url) ?? (await askWorker(url));
  known.set(url, palette);
  return palette;
}

async function askWorker(url: string): Promise<Swatch[]> {
  const worker = new Worker(new URL("./palette.worker.ts", import.meta.url), { type: "module" });
  try {
    const answer = new Promise<Swatch[]>((resolve, reject) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = reject;
    });
    const [palette] = await Promise.all([answer, sendImage(worker, url)]);
    return palette;
  } catch (cause) {
    throw new AppError("unavailable", "The logo's colours could not be read. Try again.", {
      cause,
    });
  } finally {
    worker.terminate();
  }
}

async function sendImage(worker: Worker, url: string): Promise<void> {
  const image = await createImageBitmap(await (await fetch(url)).blob(), {
    colorSpaceConversion: "none",
  });
  worker.postMessage(image, [image]);
}
