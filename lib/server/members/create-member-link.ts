import { API_LINK_MINUTES, memberLinkSchema, type OneTimeLink } from "@/lib/schemas/links";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import { type KeyActor, requireAdmin } from "@/lib/server/auth/actor";
import { transaction } from "@/lib/server/infra/transaction";
import { ownUrls } from "@/lib/server/sites/own-urls";
import { AppError, parseInput } from "@/lib/validation/errors";
import { createLink, dropExpiredLinks } from "./links";

/** Makes the address a member if it is not one, even of a portal that is by invitation only. */
export async function createMemberLink(
  actor: KeyActor,
  slug: string,
  input: unknown,
): Promise<OneTimeLink> {
  const partner = await requirePartner(actor, slug, "viewer");
  requireAdmin(actor);
  const { email, path: next } = parseInput(memberLinkSchema, input);
  if (partner.suspendedAt) {
    throw new AppError("conflict", "This partner is suspended, so its portal is offline.");
  }
  const partnerId = partner.id;
  await dropExpiredLinks(partnerId);
  const expiresAt = new Date(Date.now() + API_LINK_MINUTES * 60_000);
  const path = await transaction(async (tx) => {
    await tx.member.createMany({ data: { partnerId, email }, skipDuplicates: true });
    const summary = `Made a link to the portal for ${email}`;
    await record(tx, actor, { action: "member.link_created", summary, partnerId });
    return createLink(tx, { partnerId, email, next, minutes: API_LINK_MINUTES, keyId: actor.id });
  });
  return { url: (await ownUrls(partner))(path), expiresAt };
}
