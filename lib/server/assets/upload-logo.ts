import type { Swatch } from "@/lib/palette/extract";
import type { Actor } from "@/lib/server/auth/actor";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import type { LogoAssets } from "@/lib/theme/document/with-logo";
import type { Upload } from "@/lib/validation/uploads";
import { authorizeUpload } from "./authorize-upload";
import { storeAssets } from "./store-assets";

/** Stores what is made from a logo. No theme changes until a draft names the files. */
export async function uploadLogo(
  actor: Actor,
  slug: string,
  upload: Upload,
): Promise<{ assets: LogoAssets; palette: Swatch[]; warnings: string[] }> {
  const partner = await authorizeUpload(actor, slug);
  const { palette, images, warnings } = await runInPool(partner.id, "prepareLogo", upload.bytes);
  const { logo, logoDark, mark, paletteSource, logoSource } = images;
  const files = { logo, logoDark, mark, paletteSource, logoSource };
  const assets = await storeAssets(actor, partner.id, upload.name, files);
  return { assets, palette, warnings };
}
