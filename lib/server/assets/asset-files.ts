import { storage } from "@/lib/server/infra/storage";
import { FONT_NAME, IMAGE_NAME } from "@/lib/theme/asset-name";
import { AppError } from "@/lib/validation/errors";

const CONTENT_TYPES: Record<string, string> = {
  png: "image/png",
  jpg: "image/jpeg",
  webp: "image/webp",
  ico: "image/x-icon",
  woff2: "font/woff2",
};

export function contentTypeOf(name: string): string {
  return CONTENT_TYPES[name.slice(name.lastIndexOf(".") + 1)] ?? "application/octet-stream";
}

export function storageKey(partnerId: string, name: string): string {
  return `partners/${partnerId}/${name}`;
}

/** A partner's file. The key holds the partner, so this needs no query to be in scope. */
export async function readAsset(partnerId: string, name: string): Promise<Uint8Array> {
  const isName = IMAGE_NAME.test(name) || FONT_NAME.test(name);
  const bytes = isName ? await storage().get(storageKey(partnerId, name)) : undefined;
  if (!bytes) throw new AppError("not_found", "There is no such file.");
  return bytes;
}
