import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import type { SendingDomain } from "@/lib/server/infra/generated/client";
import { consumeRateLimit, type RateLimit } from "@/lib/server/infra/rate-limit";
import { AppError } from "@/lib/validation/errors";
import { describeSendingDomain, type SendingDomainView } from "./describe-sending-domain";
import { runCheck } from "./run-check";

const CHECKS: RateLimit = { name: "sending-check", times: 20, seconds: 60, what: "checks" };

export async function checkSendingDomain(
  actor: Actor,
  partner: string,
): Promise<SendingDomainView> {
  const { id: partnerId } = await requirePartner(actor, partner, "owner");
  await consumeRateLimit(CHECKS, partnerId);
  await runCheck(actor, await requireRow(partnerId));
  return describeSendingDomain(await requireRow(partnerId));
}

async function requireRow(partnerId: string): Promise<SendingDomain> {
  const row = await db().sendingDomain.findUnique({ where: { partnerId } });
  if (!row) throw new AppError("not_found", "There is no sending domain.");
  return row;
}
