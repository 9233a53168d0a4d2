import type { KeyActor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { hashToken } from "@/lib/server/infra/secrets";
import { AppError } from "@/lib/validation/errors";

export async function authenticateKey(authorization: string | null): Promise<KeyActor> {
  const token = /^Bearer +(\S+)$/i.exec(authorization ?? "")?.[1];
  if (!token) throw new AppError("unauthenticated", "Send a key as `Authorization: Bearer <key>`.");
  const key = await db().apiKey.findUnique({ where: { hash: hashToken(token), revokedAt: null } });
  if (!key) throw new AppError("unauthenticated", "This key is unknown or has been revoked.");
  const { id, name, partnerId, canWrite } = key;
  return { kind: "key", id, label: `Key “${name}”`, partnerId, canWrite };
}
