import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { isAppError } from "@/lib/validation/errors";
import { runCheck } from "./run-check";

const CHECKER: Actor = { kind: "operator", label: "DNS check" };
const HOUR = 3_600_000;
/** With lookups of a few seconds at worst, a run ends before the next begins. */
const MOST_IN_A_RUN = 200;
const AT_ONCE = 10;

/** Checks domains that were added in the last day on every run, and the rest every six hours. */
export async function recheckSendingDomains(): Promise<void> {
  const now = Date.now();
  const due = await db().sendingDomain.findMany({
    where: {
      OR: [
        { verifiedAt: null, createdAt: { gt: new Date(now - 24 * HOUR) } },
        { triedAt: { lt: new Date(now - 6 * HOUR) } },
      ],
    },
    orderBy: { triedAt: "asc" },
    take: MOST_IN_A_RUN,
  });
  await db().sendingDomain.updateMany({
    where: { partnerId: { in: due.map(({ partnerId }) => partnerId) } },
    data: { triedAt: new Date(now) },
  });
  while (due.length > 0) {
    const checks = due.splice(0, AT_ONCE).map((row) =>
      runCheck(CHECKER, row).catch((error: unknown) => {
        if (!isAppError(error)) throw error;
      }),
    );
    await Promise.all(checks);
  }
}
