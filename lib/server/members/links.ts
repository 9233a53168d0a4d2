import { db, type Transaction } from "@/lib/server/infra/database";
import { hashToken, randomToken } from "@/lib/server/infra/secrets";

/** A path within the portal, and never a way to another site. */
export function localPath(next: unknown): string {
  return typeof next === "string" && /^\/(?![/\\])[!-~]{0,500}$/.test(next) ? next : "/";
}

interface NewLink {
  partnerId: string;
  email: string;
  next?: unknown;
  minutes: number;
  /** The key that asks for it. Such a link is never emailed, and so needs no page to confirm on. */
  keyId?: string;
}

/** Stores a single-use link, and returns its path. */
export async function createLink(
  tx: Transaction,
  { partnerId, email, next, minutes, keyId }: NewLink,
): Promise<string> {
  const token = randomToken();
  const expiresAt = new Date(Date.now() + minutes * 60_000);
  await tx.signInLink.create({
    data: { hash: hashToken(token), partnerId, email, next: localPath(next), keyId, expiresAt },
  });
  // Behind the gateway, only /brand is sure to be ours.
  return `${keyId ? "/brand/sign-in" : "/sign-in/confirm"}?token=${token}`;
}

export async function dropExpiredLinks(partnerId: string): Promise<void> {
  await db().signInLink.deleteMany({ where: { partnerId, expiresAt: { lt: new Date() } } });
}

/** A link that still works. Looking does not use it up, since mail scanners open every link. */
export async function findLink(
  partnerId: string,
  token: unknown,
  tx: Transaction = db(),
): Promise<{ hash: string; email: string; next: string; keyId: string | null } | null> {
  const hash = hashToken(String(token));
  const OR = [{ keyId: null }, { key: { revokedAt: null } }];
  return tx.signInLink.findUnique({
    where: { hash, partnerId, expiresAt: { gt: new Date() }, OR },
  });
}
