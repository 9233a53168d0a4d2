import type { IncomingHttpHeaders } from "node:http";
import { readCookie } from "@/lib/routing/cookies";
import { classifyHost, isAddress, normalizeHost } from "@/lib/routing/host";
import { chooseMode, type Mode, MODE_COOKIE } from "@/lib/routing/mode";
import type { Site } from "@/lib/routing/site";
import { type Member, memberOf } from "@/lib/server/auth/member-session";
import { settings } from "@/lib/server/infra/settings";
import { findSite } from "@/lib/server/sites/find-site";
import { routingRules } from "@/lib/server/sites/routing-rules";

export interface Visitor {
  site: Site;
  hostname: string;
  mode: Mode;
  member?: Member;
}

/** Undefined unless the request is for a live partner's own host. */
export async function identifyVisitor(headers: IncomingHttpHeaders): Promise<Visitor | undefined> {
  const hostname = normalizeHost(String(headers["x-forwarded-host"]));
  // Probes call by address, and must not wait on the database for their answer.
  if (!hostname || isAddress(hostname)) return undefined;
  const address = classifyHost(hostname, routingRules());
  const site = address === "studio" ? undefined : await findSite(address);
  if (!site) return undefined;

  const { cookie } = headers;
  const member = cookie ? await memberOf(site.partnerId, cookie).catch(asVisitor) : undefined;
  const { mode } = chooseMode(member?.mode ?? readCookie(cookie, MODE_COOKIE), site.mode);
  return { site, hostname, mode, member };
}

export function mustSignIn({ member }: Visitor): boolean {
  return settings().UPSTREAM_MEMBERS_ONLY && !member;
}

/** While the database is away a member passes as a visitor, where visitors may pass. */
function asVisitor(error: unknown): undefined {
  if (settings().UPSTREAM_MEMBERS_ONLY) throw error;
  return undefined;
}
