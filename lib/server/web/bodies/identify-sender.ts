import type { IncomingMessage } from "node:http";
import { readCookie } from "@/lib/routing/cookies";
import { partnerScope } from "@/lib/server/auth/access";
import { memberOf } from "@/lib/server/auth/member-session";
import { signedOut } from "@/lib/server/auth/session";
import { studioUserOf } from "@/lib/server/auth/studio-user";
import { db } from "@/lib/server/infra/database";
import { requireKey } from "@/lib/server/keys/authenticate-key";
import { findSite } from "@/lib/server/sites/find-site";
import { locateRequest } from "@/lib/server/sites/locate-request";
import { type AppError, isAppError } from "@/lib/validation/errors";

/**
 * A known caller has a `share` of the memory for bodies. Anyone else may have a `refusal`: what
 * their route would answer to any body.
 */
export interface Sender {
  share?: string;
  refusal?: AppError;
}

/** Anyone may be able to join some portal, so members take nothing from any partner's share. */
const MEMBERS = "(members)";
const NO_PARTNER = "(no partner)";

/** Checks the credential that the request's route goes by. It grants room, never access. */
export async function identifySender(request: IncomingMessage): Promise<Sender> {
  const { location, url } = locateRequest(request);
  const { authorization = null, cookie = null } = request.headers;
  if (location === "nowhere") return {};
  if (location !== "app") {
    const site = cookie ? await findSite(location.address) : undefined;
    return site && (await memberOf(site.partnerId, cookie)) ? { share: MEMBERS } : {};
  }

  const named = /\/partners\/([^/]+)/.exec(url.pathname)?.[1]?.toLowerCase();
  if (url.pathname.startsWith("/api/v1/")) return keyHolder(authorization, named);

  const share = await userShare(cookie, named);
  return !share && url.pathname.startsWith("/api/studio/") ? { refusal: signedOut() } : { share };
}

/** A partner's people all spend its one share, however many of them there are. */
async function userShare(cookies: string | null, named?: string): Promise<string | undefined> {
  const user = await studioUserOf((name) => readCookie(cookies, name));
  if (!user) return undefined;
  if (user.isAdmin) return named ?? NO_PARTNER;
  const partners = await db().partner.findMany({
    where: partnerScope(user),
    select: { slug: true },
  });
  const own = partners.map(({ slug }) => slug).sort();
  return named && own.includes(named) ? named : (own[0] ?? NO_PARTNER);
}

/** An admin's key spends the share of the partner that it is working for. */
async function keyHolder(authorization: string | null, named?: string): Promise<Sender> {
  try {
    const { partnerId } = await requireKey(authorization);
    if (!partnerId) return { share: named ?? NO_PARTNER };
    const own = await db().partner.findUnique({ where: { id: partnerId }, select: { slug: true } });
    return { share: own?.slug };
  } catch (error) {
    if (isAppError(error)) return { refusal: error };
    throw error;
  }
}
