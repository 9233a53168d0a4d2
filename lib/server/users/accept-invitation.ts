import { joinSchema } from "@/lib/schemas/accounts";
import { record } from "@/lib/server/audit/record";
import { requireAccount, type UserActor, userActor } from "@/lib/server/auth/actor";
import { withAccessLock } from "@/lib/server/auth/change-access";
import { hashPassword, requirePasswordSignIn } from "@/lib/server/auth/passwords";
import type { Claim } from "@/lib/server/auth/session";
import { db, type Transaction } from "@/lib/server/infra/database";
import type { Invitation, Prisma } from "@/lib/server/infra/generated/client";
import { hashToken } from "@/lib/server/infra/secrets";
import { AppError, parseInput } from "@/lib/validation/errors";

/** For someone who has an account, and has signed in to it. */
export async function acceptInvitation(actor: UserActor, token: string): Promise<void> {
  requireAccount(actor);
  await withAccessLock(async (tx) => {
    const invitation = await requireOpen(tx, token);
    if (invitation.email !== actor.email) {
      throw new AppError("forbidden", "This invitation was sent to another address.");
    }
    await grantInvitedAccess(tx, actor, invitation);
  });
}

/** For someone who has none. A link never signs in to, or changes, an account that exists. */
export async function joinByInvitation(token: string, input: unknown): Promise<Claim> {
  requirePasswordSignIn();
  const { name, password } = parseInput(joinSchema, input);
  // Hashing is costly, so it waits for a good link and holds up nobody's turn.
  await requireOpen(db(), token);
  const passwordHash = await hashPassword(password);
  return withAccessLock(async (tx) => {
    const invitation = await requireOpen(tx, token);
    const { email } = invitation;
    if (await tx.user.count({ where: { email } })) {
      throw new AppError("conflict", `${email} already has an account. Sign in to accept.`);
    }
    const user = await tx.user.create({ data: { email, name, passwordHash } });
    await grantInvitedAccess(tx, userActor(user), invitation);
    return { id: user.id, sessionEpoch: user.sessionEpoch };
  });
}

export function stillOpen(): Prisma.InvitationWhereInput {
  return { acceptedAt: null, expiresAt: { gt: new Date() } };
}

export async function grantInvitedAccess(
  tx: Transaction,
  user: UserActor,
  invitation: Invitation,
): Promise<void> {
  const { id, partnerId, role, invitedBy } = invitation;
  if (partnerId && role) {
    await tx.membership.createMany({
      data: { userId: user.id, partnerId, role },
      skipDuplicates: true,
    });
  } else {
    await tx.user.update({ where: { id: user.id }, data: { isAdmin: true } });
  }
  await tx.invitation.update({ where: { id }, data: { acceptedAt: new Date() } });
  const summary = `Joined as ${role ?? "admin"}, invited by ${invitedBy}`;
  await record(tx, user, { action: "user.joined", summary, partnerId: partnerId ?? undefined });
}

async function requireOpen(tx: Transaction, token: string): Promise<Invitation> {
  const where = { hash: hashToken(String(token)), ...stillOpen() };
  const invitation = await tx.invitation.findFirst({ where });
  if (invitation) return invitation;
  throw new AppError("not_found", "This invitation has been used or withdrawn, or has expired.");
}
