import { featureLock } from "@/lib/plans/plan";
import { sendingAddressSchema } from "@/lib/schemas/email";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { advisoryLock, db, type Transaction } from "@/lib/server/infra/database";
import { consumeRateLimit, type RateLimit } from "@/lib/server/infra/rate-limit";
import { transaction } from "@/lib/server/infra/transaction";
import { planOf, refuseLocked } from "@/lib/server/plans/enforce-plan";
import { parseInput } from "@/lib/validation/errors";
import { adviseSpf } from "./advise-spf";
import { describeSendingDomain, type SendingDomainView } from "./describe-sending-domain";
import { newDkimKey } from "./dkim-key";

/** Making a key takes the processor a good part of a second. */
const CHANGES: RateLimit = { name: "sending-domain", times: 20, seconds: 3600, what: "changes" };

/** Another address in the same domain keeps its key and its proof; another domain starts afresh. */
export async function setSendingDomain(
  actor: Actor,
  partner: string,
  input: unknown,
): Promise<SendingDomainView> {
  const { id: partnerId } = await requirePartner(actor, partner, "owner");
  const { address } = parseInput(sendingAddressSchema, input);
  const [mailbox = "", domain = ""] = address.split("@");
  await requireOwnSender(db(), partnerId, { mailbox, domain });
  await consumeRateLimit(CHANGES, partnerId);
  const [key, spf] = await Promise.all([newDkimKey(), adviseSpf(domain)]);
  return transaction(async (tx) => {
    await advisoryLock(tx, `sending domain ${partnerId}`);
    await requireOwnSender(tx, partnerId, { mailbox, domain });
    await tx.sendingDomain.deleteMany({ where: { partnerId, domain: { not: domain } } });
    const row = await tx.sendingDomain.upsert({
      where: { partnerId },
      create: { partnerId, mailbox, domain, ...key, ...spf },
      update: { mailbox },
    });
    const summary = `Set the address that email is sent from to ${address}`;
    await record(tx, actor, { action: "sendingDomain.set", summary, partnerId });
    return describeSendingDomain(row);
  });
}

/** Setting the address that a partner already has adds nothing, so it is allowed on any plan. */
async function requireOwnSender(
  tx: Transaction,
  partnerId: string,
  address: { mailbox: string; domain: string },
): Promise<void> {
  const lock = featureLock(await planOf(tx, partnerId), "ownSender");
  if (lock && !(await tx.sendingDomain.count({ where: { partnerId, ...address } }))) {
    refuseLocked(lock);
  }
}
