import { markCropSchema } from "@/lib/schemas/logos";
import type { Actor } from "@/lib/server/auth/actor";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import { parseInput } from "@/lib/validation/errors";
import { readAsset } from "./asset-files";
import { authorizeUpload } from "./authorize-upload";
import { storeAssets } from "./store-assets";

/** Stores a part of the stored image `source` as a square mark, and returns its name. */
export async function cropMark(
  actor: Actor,
  slug: string,
  source: string,
  input: unknown,
): Promise<{ name: string }> {
  const partner = await authorizeUpload(actor, slug);
  const crop = parseInput(markCropSchema, input);
  const markCrop = await runInPool(
    partner.id,
    "drawMark",
    await readAsset(partner.id, source),
    crop,
  );
  const names = await storeAssets(actor, partner.id, "Mark cropped from the logo", { markCrop });
  return { name: names.markCrop };
}
