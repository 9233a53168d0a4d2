import { classifyHost, normalizeHost } from "@/lib/routing/host";
import { findSite } from "./find-site";
import { routingRules } from "./routing-rules";

/** Whether a host is the studio's or a portal's. It is routing's own lookup, so the two agree. */
export async function servesHost(host: string): Promise<boolean> {
  const hostname = normalizeHost(host);
  if (!hostname) return false;
  const rules = routingRules();
  const address = classifyHost(hostname, rules);
  return address === "studio" ? hostname === rules.studio : (await findSite(address)) !== undefined;
}
