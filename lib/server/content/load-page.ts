import type { CompiledPage } from "@/lib/portal/portal";
import { lookupName } from "@/lib/server/auth/access";
import { db } from "@/lib/server/infra/database";
import { withCompiledBody } from "./compiled-body";

/**
 * A published page with its body. The audience is part of the query, since routing may be a moment
 * behind: a page that has just become members-only must not be rendered into the cache.
 */
export async function loadPage(
  partnerId: string,
  slug: string,
  audience: "public" | "members",
): Promise<CompiledPage | undefined> {
  const open = audience === "public" ? { membersOnly: false } : {};
  const page = await db().page.findFirst({
    where: { partnerId, slug: lookupName(slug), published: true, ...open },
  });
  return page ? withCompiledBody(page) : undefined;
}
