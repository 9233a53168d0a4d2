import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { describeSendingDomain, type SendingDomainView } from "./describe-sending-domain";

export async function getSendingDomain(
  actor: Actor,
  partner: string,
): Promise<SendingDomainView | null> {
  const { id: partnerId } = await requirePartner(actor, partner, "viewer");
  const row = await db().sendingDomain.findUnique({ where: { partnerId } });
  return row && describeSendingDomain(row);
}
