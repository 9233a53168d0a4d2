import { API_LINK_MINUTES, type OneTimeLink, studioLinkSchema } from "@/lib/schemas/links";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import { type KeyActor, requireAdmin } from "@/lib/server/auth/actor";
import { studioUrl } from "@/lib/server/auth/studio-url";
import { hashToken, randomToken } from "@/lib/server/infra/secrets";
import { transaction } from "@/lib/server/infra/transaction";
import { parseInput } from "@/lib/validation/errors";

/** The key vouches for the address, which is why a partner's own key may not make one. */
export async function createStudioLink(
  actor: KeyActor,
  slug: string,
  input: unknown,
): Promise<OneTimeLink> {
  const { id: partnerId } = await requirePartner(actor, slug, "viewer");
  requireAdmin(actor);
  const { email, role, returnUrl } = parseInput(studioLinkSchema, input);
  const token = randomToken();
  const expiresAt = new Date(Date.now() + API_LINK_MINUTES * 60_000);
  const link = { hash: hashToken(token), partnerId, keyId: actor.id, email, role, expiresAt };
  await transaction(async (tx) => {
    await tx.studioLink.create({ data: { ...link, returnUrl: returnUrl || null } });
    const summary = `Made a link to the studio for ${email} as ${role}`;
    await record(tx, actor, { action: "user.link_created", summary, partnerId });
  });
  return { url: studioUrl(`/sign-in/link?token=${token}`), expiresAt };
}
