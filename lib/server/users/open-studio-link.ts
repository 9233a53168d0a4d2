import { type Claim, linkSession } from "@/lib/server/auth/session";
import { db } from "@/lib/server/infra/database";
import { hashToken } from "@/lib/server/infra/secrets";

/** Uses up a link. Undefined if it is unknown, used or expired, or its key has been revoked. */
export async function openStudioLink(
  token: unknown,
): Promise<{ claim: Claim; slug: string } | undefined> {
  const now = new Date();
  const [link] = await db().studioLink.updateManyAndReturn({
    where: {
      hash: hashToken(String(token)),
      openedAt: null,
      expiresAt: { gt: now },
      key: { revokedAt: null },
    },
    data: { openedAt: now, expiresAt: new Date(now.getTime() + linkSession().seconds * 1000) },
    select: { id: true, partner: { select: { slug: true } } },
  });
  return link && { claim: { id: link.id, sessionEpoch: 1 }, slug: link.partner.slug };
}
