import { ensurePrimary } from "@/lib/server/domains/primary";
import { domainTransaction } from "@/lib/server/domains/require-domain";
import { problemsOf } from "@/lib/server/domains/status";
import type { Domain } from "@/lib/server/infra/generated/client";
import { diagnose, type Diagnosis } from "./diagnose";
import type { Answers } from "./look-up";
import { CHECKER, grantOwnership, releaseOwnership } from "./ownership";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/**
 * Waits a quarter of the time for which nothing has happened: a minute while someone is editing
 * records, and a day in the end. Up to a tenth is taken off, so that imports drift apart.
 */
function nextCheck(now: Date, quietSince: Date, isHealthy: boolean): Date {
  const quiet = now.getTime() - quietSince.getTime();
  const wait = Math.min(Math.max(quiet / 4, isHealthy ? HOUR : MINUTE), DAY);
  return new Date(now.getTime() + wait * (1 - Math.random() / 10));
}

const LAPSE_DAYS = 7;

function hasLapsed(now: Date, lapsingSince: Date): boolean {
  return now.getTime() - lapsingSince.getTime() >= LAPSE_DAYS * DAY;
}

/** Records a check and acts on it. DNS is asked beforehand, so no lock waits on the network. */
export function applyAnswers(id: string, target: string, answers: Answers): Promise<void> {
  return domainTransaction(async (tx) => {
    const now = answers.askedAt;
    const domain = await tx.domain.findUnique({ where: { id } });
    if (!domain || (domain.checkedAt && domain.checkedAt > now)) return;

    const diagnosis = diagnose(domain, target, answers);
    const { hasProof, isRouted, problems } = diagnosis;
    const refusal = hasProof && !domain.verifiedName && (await grantOwnership(tx, domain, answers));
    if (refusal) problems.unshift(refusal);

    const quietSince = isNews(domain, diagnosis) ? now : domain.quietSince;
    const lapsingSince = lapseStart(domain, diagnosis, now);
    await tx.domain.update({
      where: { id },
      data: {
        hasProof,
        isRouted,
        targetAddresses: answers.targetAddresses,
        problems: problems.map((problem) => ({ ...problem })),
        checkedAt: now,
        nextCheckAt: nextCheck(now, quietSince, problems.length === 0),
        quietSince,
        lapsingSince,
      },
    });
    if (lapsingSince && hasLapsed(now, lapsingSince)) {
      await releaseOwnership(tx, domain, `its records have been gone for ${LAPSE_DAYS} days`);
    } else if (isRouted && !domain.isPrimary) {
      await ensurePrimary(tx, CHECKER, domain.partnerId);
    }
  });
}

/** An outage is no news, or every domain would at once be checked every minute. */
function isNews(domain: Domain, { problems }: Diagnosis): boolean {
  const [before, after] = [problemsOf(domain), problems].map((list) =>
    list.map(({ code }) => code).join(),
  );
  return before !== after && !`${before} ${after}`.includes("no_answer");
}

/**
 * An expired domain must not stay in canonical URLs and emailed links, where its next owner would
 * receive them. Only an unbroken run of definite answers counts towards that.
 */
function lapseStart(domain: Domain, { hasProof, isRouted }: Diagnosis, now: Date): Date | null {
  const isGone = domain.verifiedName !== null && hasProof === false && isRouted === false;
  return isGone ? (domain.lapsingSince ?? now) : null;
}
