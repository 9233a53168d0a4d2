import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import { textRecords } from "@/lib/server/infra/dns";
import type { SendingDomain } from "@/lib/server/infra/generated/client";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError } from "@/lib/validation/errors";
import { adviseSpf } from "./advise-spf";
import { privateKeyOf } from "./dkim-key";
import { dkimName, dkimProblem } from "./records";

const LOST_KEY = "The signing key can no longer be read. Remove this address and add it again.";

/**
 * Looks both records up and stores the verdict. DKIM alone verifies: it proves ownership, and
 * satisfies DMARC. If its lookup fails, this throws and changes nothing.
 */
export async function runCheck(actor: Actor, row: SendingDomain): Promise<void> {
  const { partnerId, domain, selector } = row;
  const lookups = Promise.all([textRecords(dkimName(row)), adviseSpf(domain)]);
  const [dkim, spf] = await lookups.catch((cause: unknown) => {
    const message = `The DNS servers of ${domain} did not answer. Try again in a few minutes.`;
    throw new AppError("unavailable", message, { cause });
  });
  const found = {
    dkimProblem: privateKeyOf(row) ? dkimProblem(dkim, row.publicKey) : LOST_KEY,
    ...spf,
    checkedAt: new Date(),
  };
  const passes = !found.dkimProblem;

  await transaction(async (tx) => {
    // By selector too, so that a verdict never lands on a domain that replaced this one meanwhile.
    const where = { partnerId, selector };
    await tx.sendingDomain.updateMany({ where, data: found });
    const { count: changed } = await tx.sendingDomain.updateMany({
      where: { ...where, verifiedAt: passes ? null : { not: null } },
      data: { verifiedAt: passes ? found.checkedAt : null },
    });
    if (!changed) return;
    await record(tx, actor, {
      partnerId,
      action: passes ? "sendingDomain.verified" : "sendingDomain.lapsed",
      summary: passes
        ? `Verified ${domain} for sending email`
        : `Stopped sending email from ${domain}, whose DKIM record no longer passes`,
    });
  });
}
