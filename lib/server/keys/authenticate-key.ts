import type { KeyActor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import type { ApiKey } from "@/lib/server/infra/generated/client";
import { consumeRateLimit } from "@/lib/server/infra/rate-limit";
import { hashToken } from "@/lib/server/infra/secrets";
import { settings } from "@/lib/server/infra/settings";
import { AppError } from "@/lib/validation/errors";

/** How exact a key's last use is. Noting every one would add a write to each request. */
const LAST_USE_MS = 60_000;

/** The key that a request carries, if it is valid. */
export async function requireKey(authorization: string | null): Promise<ApiKey> {
  const token = /^Bearer +(\S+)$/i.exec(authorization ?? "")?.[1];
  if (!token) throw new AppError("unauthenticated", "Send a key as `Authorization: Bearer <key>`.");
  const key = await db().apiKey.findUnique({ where: { hash: hashToken(token), revokedAt: null } });
  if (!key) throw new AppError("unauthenticated", "This key is unknown or has been revoked.");
  return key;
}

/** Who is calling, if their key is valid and within its rate. */
export async function authenticateKey(authorization: string | null): Promise<KeyActor> {
  const { id, name, partnerId, canWrite, lastUsedAt } = await requireKey(authorization);
  const times = settings().API_RATE_LIMIT;
  await consumeRateLimit({ name: "api", times, seconds: 60, what: "requests with this key" }, id);
  if (Date.now() - Number(lastUsedAt) > LAST_USE_MS) {
    await db().apiKey.updateMany({ where: { id }, data: { lastUsedAt: new Date() } });
  }
  return { kind: "key", id, label: `Key “${name}”`, partnerId, canWrite };
}
