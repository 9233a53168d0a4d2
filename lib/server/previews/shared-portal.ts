import type { Portal } from "@/lib/portal/portal";
import { OPERATOR } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { hashToken } from "@/lib/server/infra/secrets";
import { draftPortal } from "./draft-portal";

/** The draft that a link shows; undefined once it has expired or been revoked. */
export async function sharedPortal(token: string): Promise<Portal | undefined> {
  const link = await db().shareLink.findUnique({
    where: {
      hash: hashToken(token),
      expiresAt: { gt: new Date() },
      theme: { partner: { suspendedAt: null } },
    },
    select: { theme: { select: { name: true, partner: { select: { slug: true } } } } },
  });
  if (!link) return undefined;
  // The link is the authority here, and it names exactly one theme.
  const portal = await draftPortal(OPERATOR, {
    partner: link.theme.partner.slug,
    theme: link.theme.name,
  });
  return { ...portal, base: { prefix: `/share/${token}`, query: "" } };
}
