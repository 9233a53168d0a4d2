import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { contentTypeOf, readAsset } from "./asset-files";

export async function getAssetFile(
  actor: Actor,
  slug: string,
  name: string,
): Promise<{ bytes: Uint8Array; contentType: string }> {
  const { id } = await requirePartner(actor, slug, "viewer");
  return { bytes: await readAsset(id, name), contentType: contentTypeOf(name) };
}
