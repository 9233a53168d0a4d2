import { readCookie } from "@/lib/routing/cookies";
import { type Mode, parseMode } from "@/lib/routing/mode";
import { db } from "@/lib/server/infra/database";
import { accountOf, decodeSession, memberSession } from "./session";

export interface Member {
  id: string;
  partnerId: string;
  email: string;
  name: string;
  mode?: Mode;
}

/** The member whose session is in a `Cookie` header. Without such a cookie this costs no query. */
export async function memberOf(
  partnerId: string,
  cookies: string | null,
): Promise<Member | undefined> {
  const kind = memberSession(partnerId);
  const session = await decodeSession(kind, readCookie(cookies, kind.cookie));
  if (!session) return undefined;
  const member = await db().member.findUnique({
    where: { ...accountOf(session), partnerId },
    select: { id: true, partnerId: true, email: true, name: true, mode: true },
  });
  return member ? { ...member, mode: parseMode(member.mode) } : undefined;
}
