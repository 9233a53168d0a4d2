import { db } from "@/lib/server/infra/database";
import { enqueue, type Queue } from "@/lib/server/infra/jobs";
import { transaction } from "@/lib/server/infra/transaction";
import { targetFor } from "@/lib/server/domains/records";
import { applyAnswers } from "./apply-answers";
import { lookUp } from "./look-up";

/** The schedule is a column of each domain, so a job that is lost needs no retry. */
export const CHECK_QUEUE: Queue<object> = { name: "domain-checks", options: { retryLimit: 0 } };

const BATCH = 20;

interface Due {
  id: string;
  hostname: string;
  slug: string;
}

/** Checks the domains that have waited longest, and leaves a job for any that remain. */
export async function checkDueDomains(): Promise<number> {
  const due = await leaseDue();
  if (due.length === BATCH) await transaction((tx) => enqueue(tx, CHECK_QUEUE, {}));
  const checks = await Promise.all(
    due.map(async ({ id, hostname, slug }) => {
      const target = targetFor(slug);
      return { id, target, answers: await lookUp(hostname, target) };
    }),
  );
  // One at a time, which leaves the pool's other connections to visitors.
  for (const { id, target, answers } of checks) await applyAnswers(id, target, answers);
  return due.length;
}

/** Postponing hides a domain from other servers, and brings it back should this one die. */
function leaseDue(): Promise<Due[]> {
  return db().$queryRaw<Due[]>`
    WITH due AS (
      SELECT id FROM "Domain" WHERE "nextCheckAt" <= ${new Date()}
      ORDER BY "nextCheckAt" LIMIT ${BATCH} FOR NO KEY UPDATE SKIP LOCKED
    )
    UPDATE "Domain" d SET "nextCheckAt" = now() + interval '5 minutes'
    FROM due, "Partner" p WHERE d.id = due.id AND p.id = d."partnerId"
    RETURNING d.id, d.hostname, p.slug`;
}
