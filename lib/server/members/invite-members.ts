import {
  type MemberAddresses,
  memberAddresses,
  type MemberInvitations,
  memberInvitations,
} from "@/lib/schemas/members";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { queueEmail } from "@/lib/server/email/queue-email";
import { transaction } from "@/lib/server/infra/transaction";
import { ownUrls } from "@/lib/server/sites/own-urls";
import { parseInput } from "@/lib/validation/errors";
import { createLink } from "./links";
import { LISTED, type ListedMember } from "./list-members";

const DAYS = 7;

/** Adds members and emails each a link that signs them in. Inviting again sends a new link. */
export async function inviteMembers(
  actor: Actor,
  slug: string,
  input: MemberInvitations | MemberAddresses,
): Promise<{ invited: number; members: ListedMember[] }> {
  const { id: partnerId, ...partner } = await requirePartner(actor, slug, "owner");
  const schema = Array.isArray(input?.emails) ? memberAddresses : memberInvitations;
  const { emails } = parseInput(schema, input);
  const urlOf = await ownUrls({ id: partnerId, slug: partner.slug });
  return transaction(async (tx) => {
    await tx.member.createMany({
      data: emails.map((email) => ({ partnerId, email })),
      skipDuplicates: true,
    });
    for (const email of emails) {
      const path = await createLink(tx, { partnerId, email, minutes: DAYS * 24 * 60 });
      const url = urlOf(path);
      // A studio user may be the operator's staff, whom a partner's visitors never hear of.
      const message = {
        template: "invitation",
        to: "portal",
        inviter: partner.name,
        url,
        days: DAYS,
      } as const;
      await queueEmail(tx, { partnerId, to: email, message });
    }
    const summary = `Invited ${emails.length === 1 ? emails[0] : `${emails.length} people`} to the portal`;
    const members = await tx.member.findMany({
      where: { partnerId, email: { in: emails } },
      select: LISTED,
      orderBy: { email: "asc" },
    });
    const facts = members.map(({ id, email }) => ({ member: { id, email } }));
    await record(tx, actor, { action: "member.invited", summary, partnerId, facts });
    return { invited: emails.length, members };
  });
}
