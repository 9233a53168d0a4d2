import { db } from "@/lib/server/infra/database";
import { hashToken } from "@/lib/server/infra/secrets";
import { describeInvitation, type PendingInvitation } from "./list-invitations";

export interface ReceivedInvitation extends PendingInvitation {
  partner: { slug: string; name: string } | null;
  accepted: boolean;
  hasAccount: boolean;
}

/** What the holder of an invitation's link may know of it. */
export async function readInvitation(token: unknown): Promise<ReceivedInvitation | undefined> {
  const invitation = await db().invitation.findUnique({
    where: { hash: hashToken(String(token)) },
    include: { partner: { select: { slug: true, name: true } } },
  });
  if (!invitation) return undefined;
  return {
    ...describeInvitation(invitation),
    invitedBy: (invitation.keyId && invitation.partner?.name) ?? invitation.invitedBy,
    partner: invitation.partner,
    accepted: invitation.acceptedAt !== null,
    hasAccount: (await db().user.count({ where: { email: invitation.email } })) > 0,
  };
}
