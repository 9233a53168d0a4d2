import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { DAY_MS } from "@/lib/validation/days";

const WEEK_MS = 7 * DAY_MS;

export interface Overview {
  live: number;
  suspended: number;
  verifiedDomains: number;
  pendingDomains: number;
  users: number;
  admins: number;
  /** Versions published in the last seven days. */
  published: number;
}

/** The figures on the admins' dashboard. */
export async function getOverview(actor: Actor): Promise<Overview> {
  requireAdmin(actor, "read");
  const since = new Date(Date.now() - WEEK_MS);
  const [overview] = await db().$queryRaw<[Overview]>`
    SELECT * FROM
      (SELECT (count(*) - count("suspendedAt"))::int AS live, count("suspendedAt")::int AS suspended
        FROM "Partner") partners,
      (SELECT count("verifiedName")::int AS "verifiedDomains",
        (count(*) - count("verifiedName"))::int AS "pendingDomains" FROM "Domain") domains,
      (SELECT count(*)::int AS users, (count(*) FILTER (WHERE "isAdmin"))::int AS admins
        FROM "User") people,
      (SELECT count(*)::int AS published FROM "ThemeVersion"
        WHERE number > 0 AND "publishedAt" > ${since}) versions`;
  return overview;
}
