import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { Portal } from "@/lib/portal/portal";
import { readAsset } from "@/lib/server/assets/asset-files";
import type { BrandImageInputs } from "@/lib/server/images/brand-image";
import { BRAND_IMAGE_SLOTS, type BrandImageKind } from "@/lib/server/images/brand-image-sizes";
import { shared } from "@/lib/server/infra/shared";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import { fileResponse, FOREVER, REVALIDATE, VERSION_HEADER } from "@/lib/server/web/file-response";

export type Branded = Pick<Portal, "settings" | "tokens"> & { partner: { id: string } };

const drawn = shared(
  "brandImages",
  () =>
    new LRUCache<string, Buffer, () => Promise<Buffer>>({
      maxSize: 24_000_000,
      sizeCalculation: (bytes) => bytes.length,
      fetchMethod: (_key, _stale, { context: draw }) => draw(),
      ignoreFetchAbort: true,
    }),
);

function wordsAndColors({ settings, tokens }: Branded): Omit<BrandImageInputs, "images"> {
  const { primary, textOnPrimary, background, text, textMuted } = tokens.colors.light;
  return {
    name: settings.brand.name,
    tagline: settings.brand.tagline,
    language: settings.language,
    headingFont: settings.typography.heading,
    colors: { primary, textOnPrimary, background, text, textMuted },
  };
}

/** Changes whenever the image would. */
function brandImageVersion(brand: Branded, kind: BrandImageKind): string {
  const files = BRAND_IMAGE_SLOTS[kind].map((slot) => brand.settings.brand[slot]);
  const inputs = JSON.stringify([brand.partner.id, kind, wordsAndColors(brand), files]);
  return createHash("sha256").update(inputs).digest("hex").slice(0, 16);
}

export function brandImagePath(brand: Branded, kind: BrandImageKind): string {
  const file = kind === "favicon" ? "/favicon.ico" : `/brand/images/${kind}.png`;
  return `${file}?v=${brandImageVersion(brand, kind)}`;
}

/** Icons and cards are drawn when first asked for, so they follow the name and the colour. */
export function brandImage(brand: Branded, kind: BrandImageKind): Promise<Buffer> {
  const draw = async (): Promise<Buffer> => {
    const images = BRAND_IMAGE_SLOTS[kind].map(async (slot) => {
      const name = brand.settings.brand[slot];
      return [slot, name && (await readAsset(brand.partner.id, name))];
    });
    const inputs = {
      ...wordsAndColors(brand),
      images: Object.fromEntries(await Promise.all(images)),
    };
    // A copy, since the reply is a view of the whole message, which the cache would keep alive.
    return Buffer.from(await runInPool(brand.partner.id, "renderBrandImage", kind, inputs));
  };
  return drawn.forceFetch(brandImageVersion(brand, kind), { context: draw });
}

/** An outdated version, as in an old email, still gets the current image, but not for keeping. */
export async function brandImageResponse(
  request: Request,
  brand: Branded,
  kind: BrandImageKind,
): Promise<Response> {
  const version = brandImageVersion(brand, kind);
  const isCurrent = new URL(request.url).searchParams.get("v") === version;
  const type = kind === "favicon" ? "image/x-icon" : "image/png";
  const response = fileResponse(
    request,
    await brandImage(brand, kind),
    type,
    isCurrent ? FOREVER : REVALIDATE,
  );
  response.headers.set(VERSION_HEADER, version);
  return response;
}
