import type { Actor } from "@/lib/server/auth/actor";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import { IMAGE_SLOTS } from "@/lib/theme/document/assets";
import { AppError } from "@/lib/validation/errors";
import type { Upload } from "@/lib/validation/uploads";
import { authorizeUpload } from "./authorize-upload";
import { storeAssets } from "./store-assets";

export const PICTURE_KINDS = [...IMAGE_SLOTS, "item"] as const;

/** Stores a picture for one of a theme's slots, or for an item, and returns its name. */
export async function uploadPicture(
  actor: Actor,
  slug: string,
  use: string,
  upload: Upload,
): Promise<{ name: string; warnings: string[] }> {
  const partner = await authorizeUpload(actor, slug);
  const kind = PICTURE_KINDS.find((known) => known === use);
  if (!kind) throw new AppError("not_found", `A picture is one of: ${PICTURE_KINDS.join(", ")}.`);
  const { warnings, ...picture } = await runInPool(
    partner.id,
    "preparePicture",
    upload.bytes,
    kind,
  );
  const names = await storeAssets(actor, partner.id, upload.name, { [kind]: picture });
  return { name: String(names[kind]), warnings };
}
