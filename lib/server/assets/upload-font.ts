import { featureLock } from "@/lib/plans/plan";
import type { Actor } from "@/lib/server/auth/actor";
import type { UploadedFont } from "@/lib/server/fonts/prepare-font";
import { db } from "@/lib/server/infra/database";
import { planOf, refuseLocked } from "@/lib/server/plans/enforce-plan";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import type { Upload } from "@/lib/validation/uploads";
import { authorizeUpload } from "./authorize-upload";
import { storeAssets } from "./store-assets";

/** Stores a font as WOFF2, and returns the entry for a document's `typography.uploads`. */
export async function uploadFont(
  actor: Actor,
  slug: string,
  upload: Upload,
): Promise<UploadedFont> {
  const partner = await authorizeUpload(actor, slug);
  refuseLocked(featureLock(await planOf(db(), partner.id), "ownFonts"));
  const { face, woff2 } = await runInPool(partner.id, "prepareFont", upload.bytes);
  const { font } = await storeAssets(actor, partner.id, upload.name, {
    font: { bytes: woff2, extension: "woff2" },
  });
  return { ...face, file: font };
}
