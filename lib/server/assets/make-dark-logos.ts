import type { DarkLogoStyle } from "@/lib/schemas/logos";
import type { Actor } from "@/lib/server/auth/actor";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import { readAsset } from "./asset-files";
import { authorizeUpload } from "./authorize-upload";
import { type NewAsset, storeAssets } from "./store-assets";

/** Stores a logo for dark pages in each style, from the stored image `source`, and names them. */
export async function makeDarkLogos<Style extends DarkLogoStyle>(
  actor: Actor,
  slug: string,
  source: string,
  styles: readonly Style[],
): Promise<Record<Style, string>> {
  const partner = await authorizeUpload(actor, slug);
  const bytes = await readAsset(partner.id, source);
  const files = {} as Record<Style, NewAsset>;
  for (const style of styles) {
    const image = await runInPool(partner.id, "drawDarkLogo", bytes, style);
    files[style] = { ...image, kind: "logoDarkChoice" };
  }
  return storeAssets(actor, partner.id, "Logo on dark", files);
}
