import { readCookie } from "@/lib/routing/cookies";
import { type Mode, parseMode } from "@/lib/routing/mode";
import { db } from "@/lib/server/infra/database";
import { decodeSession, memberSession } from "./session";

export interface Member {
  id: string;
  partnerId: string;
  email: string;
  name: string;
  mode?: Mode;
}

/** Whether `memberOf` has anything to look up. */
export function hasMemberCookie(partnerId: string, cookies: string | undefined): boolean {
  return Boolean(cookies && readCookie(cookies, memberSession(partnerId).cookie));
}

/** The member whose session is in a `Cookie` header. Without such a cookie this costs no query. */
export async function memberOf(
  partnerId: string,
  cookies: string | null,
): Promise<Member | undefined> {
  const kind = memberSession(partnerId);
  const session = await decodeSession(kind, readCookie(cookies, kind.cookie));
  if (!session) return undefined;
  // The condition of `accountOf`. It is all that a member's cached page costs, and Prisma's query
  // builder would multiply that.
  const [member] = await db().$queryRaw<(Omit<Member, "mode"> & { mode: string | null })[]>`
    SELECT id, "partnerId", email, name, mode FROM "Member"
    WHERE id = ${session.claim.id}::uuid AND "partnerId" = ${partnerId}::uuid
      AND "sessionEpoch" = ${session.claim.sessionEpoch}
      AND NOT EXISTS (SELECT FROM "RevokedSession" WHERE id = ${session.id})`;
  return member ? { ...member, mode: parseMode(member.mode) } : undefined;
}
