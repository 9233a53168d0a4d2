import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { consumeRateLimit, type RateLimit } from "@/lib/server/infra/rate-limit";

/** For each partner, so that onboarding any number of them with one key is never slowed. */
export const UPLOADS: RateLimit = { name: "upload", times: 600, seconds: 600, what: "uploads" };

/** The partner, if the actor may upload to it now. Call it before decoding, which is the cost. */
export async function authorizeUpload(actor: Actor, slug: string): Promise<{ id: string }> {
  const partner = await requirePartner(actor, slug, "editor");
  await consumeRateLimit(UPLOADS, partner.id);
  return partner;
}
