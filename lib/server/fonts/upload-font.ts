import { storeAssets } from "@/lib/server/assets/store-assets";
import { admitUpload } from "@/lib/server/assets/upload-limit";
import type { Actor } from "@/lib/server/auth/actor";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import type { Upload } from "@/lib/server/web/body";
import type { UploadedFont } from "./describe-font";

/** Stores a WOFF2 file, and returns the entry for a document's `typography.uploads`. */
export async function uploadFont(
  actor: Actor,
  slug: string,
  upload: Upload,
): Promise<UploadedFont> {
  const partner = await admitUpload(actor, slug);
  const face = await runInPool(partner.id, "describeFont", upload.bytes);
  const { font } = await storeAssets(actor, partner.id, upload.name, {
    font: { bytes: upload.bytes, extension: "woff2" },
  });
  return { ...face, file: font };
}
