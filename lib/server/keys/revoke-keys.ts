import { z } from "zod";
import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import type { Transaction } from "@/lib/server/infra/database";
import type { Prisma } from "@/lib/server/infra/generated/client";
import { parseInput } from "@/lib/validation/errors";

/** A key in force, as it is listed for whoever is about to remove its maker. */
export interface MadeKey {
  id: string;
  name: string;
  hint: string;
  lastUsedAt: Date | null;
  /** Null for a key that reaches every partner. */
  partner: { slug: string; name: string } | null;
}

export const MADE_KEY = {
  id: true,
  name: true,
  hint: true,
  lastUsedAt: true,
  partner: { select: { slug: true, name: true } },
} as const;

const keptKeys = z
  .array(z.uuid("Give a key's id."), "Give the ids of the keys to keep.")
  .max(10_000, "Keep at most 10,000 keys.");

/** Revokes the keys in force that match, with their open invitations. Returns how many keys. */
export async function revokeKeys(
  tx: Transaction,
  actor: Actor,
  where: Prisma.ApiKeyWhereInput,
): Promise<number> {
  const keys = await tx.apiKey.updateManyAndReturn({
    where: { ...where, revokedAt: null },
    data: { revokedAt: new Date() },
  });
  const keyId = { in: keys.map(({ id }) => id) };
  await tx.invitation.deleteMany({ where: { keyId, acceptedAt: null } });
  for (const { name, partnerId } of keys) {
    const summary = `Revoked the key ${name}`;
    await record(tx, actor, { action: "key.revoked", summary, partnerId: partnerId ?? undefined });
  }
  return keys.length;
}

/**
 * Matches a user's keys but those that were chosen to stay. The choice names what to keep rather
 * than what to revoke, so that a key made after the list was shown does not slip through.
 */
export function keysMadeBy(userId: string, keepKeys: unknown): Prisma.ApiKeyWhereInput {
  return { creatorId: userId, id: { notIn: parseInput(keptKeys, keepKeys) } };
}
