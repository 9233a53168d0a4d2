import { addressSchema, invitationSchema } from "@/lib/schemas/accounts";
import { record } from "@/lib/server/audit/record";
import { requirePartner, type Role } from "@/lib/server/auth/access";
import { type Actor, reachesEveryPartner, requireAdmin } from "@/lib/server/auth/actor";
import { changeAccess, requireMayManage } from "@/lib/server/auth/change-access";
import { studioUrl } from "@/lib/server/auth/studio-url";
import { queueEmail } from "@/lib/server/email/queue-email";
import type { Transaction } from "@/lib/server/infra/database";
import { consumeRateLimit, type RateLimit } from "@/lib/server/infra/rate-limit";
import { hashToken, randomToken } from "@/lib/server/infra/secrets";
import { DAY_MS } from "@/lib/validation/days";
import { fieldError, parseInput } from "@/lib/validation/errors";
import { describeInvitation, type PendingInvitation } from "./list-invitations";

const DAYS = 7;
const KEPT_AFTER_EXPIRY_MS = 30 * DAY_MS;
const BY_PARTNER: RateLimit = { name: "invite", times: 50, seconds: 3600, what: "invitations" };

/** Offers a role in a partner. The answer is the same whether or not the address has an account. */
export async function inviteToTeam(
  actor: Actor,
  slug: string,
  input: unknown,
): Promise<PendingInvitation> {
  const { id: partnerId, name } = await requirePartner(actor, slug, "owner");
  const { email, role } = parseInput(invitationSchema, input);
  if (!reachesEveryPartner(actor)) await consumeRateLimit(BY_PARTNER, partnerId);
  return changeAccess(actor, partnerId, async (tx) => {
    const replaced = await tx.invitation.findFirst({
      where: { email, partnerId, acceptedAt: null },
    });
    requireMayManage(actor, role, replaced?.role);
    if (await tx.membership.count({ where: { partnerId, user: { email } } })) {
      throw fieldError("conflict", "email", `${email} is already in the team of ${name}.`);
    }
    return send(tx, actor, { email, partnerId, role });
  });
}

export async function inviteAdmin(actor: Actor, input: unknown): Promise<PendingInvitation> {
  requireAdmin(actor);
  const { email } = parseInput(addressSchema, input);
  return changeAccess(actor, null, async (tx) => {
    if (await tx.user.count({ where: { email, isAdmin: true } })) {
      throw fieldError("conflict", "email", `${email} is already an admin.`);
    }
    return send(tx, actor, { email, partnerId: null, role: null });
  });
}

/** Replaces any earlier invitation of this address to the same place. */
async function send(
  tx: Transaction,
  actor: Actor,
  offer: { email: string; partnerId: string | null; role: Role | null },
): Promise<PendingInvitation> {
  const { email, partnerId, role } = offer;
  const forgotten = { expiresAt: { lt: new Date(Date.now() - KEPT_AFTER_EXPIRY_MS) } };
  await tx.invitation.deleteMany({ where: { OR: [{ email, partnerId }, forgotten] } });
  const token = randomToken();
  const invitation = await tx.invitation.create({
    data: {
      ...offer,
      hash: hashToken(token),
      inviterId: actor.kind === "user" ? actor.id : null,
      keyId: actor.kind === "key" ? actor.id : null,
      invitedBy: actor.label,
      expiresAt: new Date(Date.now() + DAYS * DAY_MS),
    },
  });
  const partner = partnerId && (await tx.partner.findUnique({ where: { id: partnerId } }));
  const team = partner && role ? { partner: partner.name, role } : undefined;
  // A key's name means nothing to the recipient.
  const inviter = actor.kind === "key" && team ? team.partner : actor.label;
  const url = studioUrl(`/join?token=${token}`);
  // Never as the partner's mail: its owners see that and get its bounces, and the link can open
  // an account in the recipient's name.
  await queueEmail(tx, {
    partnerId: null,
    to: email,
    message: { template: "invitation", url, inviter, to: "studio", team, days: DAYS },
  });
  const summary = `Invited ${email} as ${role ?? "admin"}`;
  await record(tx, actor, { action: "user.invited", summary, partnerId: partnerId ?? undefined });
  return describeInvitation(invitation);
}
