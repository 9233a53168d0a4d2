import { type MemberInvitations, memberInvitations } from "@/lib/schemas/members";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { queueEmail } from "@/lib/server/email/queue-email";
import { transaction } from "@/lib/server/infra/transaction";
import { portalUrl } from "@/lib/server/sites/portal-url";
import { parseInput } from "@/lib/validation/errors";
import { createLink } from "./links";

const DAYS = 7;

/** Adds members and emails each a link that signs them in. Inviting again sends a new link. */
export async function inviteMembers(
  actor: Actor,
  slug: string,
  input: MemberInvitations,
): Promise<{ invited: number }> {
  const { id: partnerId, ...partner } = await requirePartner(actor, slug, "owner");
  const { emails } = parseInput(memberInvitations, input);
  await transaction(async (tx) => {
    const primary = await tx.domain.findFirst({
      where: { partnerId, isPrimary: true, verifiedName: { not: null } },
    });
    await tx.member.createMany({
      data: emails.map((email) => ({ partnerId, email })),
      skipDuplicates: true,
    });
    for (const email of emails) {
      const path = await createLink(tx, { partnerId, email, minutes: DAYS * 24 * 60 });
      const url = portalUrl(partner.slug, primary?.hostname, path);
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
    await record(tx, actor, { action: "member.invited", summary, partnerId });
  });
  return { invited: emails.length };
}
