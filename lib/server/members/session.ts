import { decode } from "next-auth/jwt";
import { readCookie } from "@/lib/routing/cookies";
import { type Mode, parseMode } from "@/lib/routing/mode";
import { lookupId } from "@/lib/server/auth/access";
import { db } from "@/lib/server/infra/database";
import { authSecret, hashToken } from "@/lib/server/infra/secrets";
import { isHttps } from "@/lib/server/infra/settings";

export interface Member {
  id: string;
  partnerId: string;
  email: string;
  name: string;
  mode?: Mode;
}

export function hostOnly(cookie: string): string {
  return isHttps() ? `__Host-${cookie}` : cookie;
}

/**
 * Each partner has its own name, since portals under a path prefix share a host. The name also
 * salts the cookie's key, so neither another partner nor the studio can decrypt it.
 */
export function sessionCookie(partnerId: string): string {
  return hostOnly(`session-${hashToken(partnerId).slice(0, 10)}`);
}

/** The member whose session is in a `Cookie` header. Without such a cookie this costs no query. */
export async function memberOf(
  partnerId: string,
  cookies: string | null,
): Promise<Member | undefined> {
  const salt = sessionCookie(partnerId);
  const token = readCookie(cookies, salt);
  const claim = token && (await decode({ token, salt, secret: authSecret() }).catch(() => null));
  if (!claim) return undefined;
  const member = await db().member.findUnique({
    where: { id: lookupId(claim.sub), partnerId, sessionEpoch: Number(claim.epoch) },
    select: { id: true, partnerId: true, email: true, name: true, mode: true },
  });
  return member ? { ...member, mode: parseMode(member.mode) } : undefined;
}
