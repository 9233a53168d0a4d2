import { advisoryLock, type Transaction } from "@/lib/server/infra/database";
import type { Prisma, Role } from "@/lib/server/infra/generated/client";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError } from "@/lib/validation/errors";
import { lookupId } from "./access";
import { type Actor, reachesEveryPartner, requireAccount } from "./actor";

/**
 * Changes of access take turns, all of them, because one can span many partners. Two owners who
 * remove each other would otherwise each see the other one stay.
 */
export function withAccessLock<T>(change: (tx: Transaction) => Promise<T>): Promise<T> {
  return transaction(async (tx) => {
    await advisoryLock(tx, "access");
    return change(tx);
  });
}

/** The same, for an actor who manages a partner (or, for null, the studio) and still does by then. */
export async function changeAccess<T>(
  actor: Actor,
  partnerId: string | null,
  change: (tx: Transaction) => Promise<T>,
): Promise<T> {
  requireAccount(actor);
  return withAccessLock(async (tx) => {
    const OR: Prisma.UserWhereInput[] = [{ isAdmin: true }];
    if (partnerId) OR.push({ memberships: { some: { partnerId, role: "owner" } } });
    if (actor.kind === "user" && (await tx.user.count({ where: { id: actor.id, OR } })) === 0) {
      throw new AppError("forbidden", "Your own role has just changed, and no longer allows this.");
    }
    if (actor.kind === "key") {
      const where = { id: lookupId(actor.id), revokedAt: { not: null } };
      if (await tx.apiKey.count({ where })) {
        throw new AppError("unauthenticated", "This key has just been revoked.");
      }
    }
    return change(tx);
  });
}

/**
 * A partner's key neither makes nor unmakes owners. Its holder could otherwise become one, make more
 * keys, and remove everyone who could revoke them.
 */
export function requireMayManage(actor: Actor, ...roles: (Role | null | undefined)[]): void {
  if (actor.kind !== "key" || reachesEveryPartner(actor) || !roles.includes("owner")) return;
  const message =
    "A partner's key cannot invite, change or remove an owner. Use the studio, or a key for every partner.";
  throw new AppError("forbidden", message);
}

/** Refuses if the user is the only owner of this partner or, with none given, of any. */
export async function requireOtherOwner(
  tx: Transaction,
  user: { id: string; email: string },
  partnerId?: string,
): Promise<void> {
  const memberships = {
    some: { userId: user.id, role: "owner" },
    none: { userId: { not: user.id }, role: "owner" },
  } as const;
  const partner = await tx.partner.findFirst({ where: { id: partnerId, memberships } });
  if (!partner) return;
  const message = `${user.email} is the last owner of ${partner.name}. Make someone else an owner first.`;
  throw new AppError("conflict", message);
}

export async function requireOtherAdmin(
  tx: Transaction,
  user: { id: string; email: string; isAdmin: boolean },
): Promise<void> {
  if (!user.isAdmin || (await tx.user.count({ where: { isAdmin: true } })) > 1) return;
  const message = `${user.email} is the last admin. Make someone else an admin first.`;
  throw new AppError("conflict", message);
}

/** Withdraws what a user offered and could no longer offer, so that nobody leaves a way back in. */
export async function withdrawUnbackedInvitations(tx: Transaction, userId: string): Promise<void> {
  const notOwned = { memberships: { none: { userId, role: "owner" } } } as const;
  await tx.invitation.deleteMany({
    where: {
      acceptedAt: null,
      inviter: { id: userId, isAdmin: false },
      OR: [{ partnerId: null }, { partner: notOwned }],
    },
  });
}
