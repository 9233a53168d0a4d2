import type { EmailTemplate } from "@/lib/schemas/email";
import { isSuspended } from "@/lib/server/auth/access";
import type { Transaction } from "@/lib/server/infra/database";
import type { Email } from "@/lib/server/infra/generated/client";
import { enqueue, type Queue } from "@/lib/server/infra/jobs";
import { transaction } from "@/lib/server/infra/transaction";
import { queueFor } from "./queues";

const BATCH = 100;

export const HELD_MAIL: Queue<{ partnerId: string }> = {
  name: "email-release",
  options: { retryLimit: 100, retryDelay: 15, expireInSeconds: 300 },
};

/** Sets a suspended partner's mail aside, where it has no job and uses up no tries. */
export async function holdIfSuspended({ id, partnerId }: Email): Promise<boolean> {
  if (!partnerId) return false;
  return transaction(async (tx) => {
    if (!(await isSuspended(tx, partnerId))) return false;
    const data = { isHeld: true, cause: "Held while the partner is suspended." };
    await tx.email.updateMany({ where: { id }, data });
    return true;
  });
}

/** For the transaction that resumes a partner. There may be thousands, so a job does the work. */
export async function resumeMail(tx: Transaction, partnerId: string): Promise<void> {
  // Also those not yet due for another try, so that the suspension is not counted against them.
  const waiting = { partnerId, sealedMessage: { not: null } };
  const { count } = await tx.email.updateMany({ where: waiting, data: { resumedAt: new Date() } });
  if (count > 0) await enqueue(tx, HELD_MAIL, { partnerId });
}

/** Puts held mail back in its queues. Delivery then drops any whose link has expired meanwhile. */
export async function releaseHeldMail({ partnerId }: { partnerId: string }): Promise<void> {
  while (await transaction((tx) => releaseBatch(tx, partnerId)));
}

async function releaseBatch(tx: Transaction, partnerId: string): Promise<boolean> {
  if (await isSuspended(tx, partnerId)) return false;
  const held = await tx.email.findMany({
    where: { partnerId, isHeld: true },
    select: { id: true },
    orderBy: { id: "asc" },
    take: BATCH,
  });
  const released = await tx.email.updateManyAndReturn({
    where: { id: { in: held.map(({ id }) => id) }, isHeld: true },
    data: { isHeld: false, cause: null },
    select: { id: true, template: true },
  });
  for (const { id, template } of released) {
    await enqueue(tx, queueFor(template as EmailTemplate), { id });
  }
  return held.length === BATCH;
}
