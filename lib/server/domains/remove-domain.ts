import { domainToUnicode } from "node:url";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { announceChange } from "@/lib/server/sites/changes";
import { ensurePrimary } from "./primary";
import { domainTransaction, requireDomain } from "./require-domain";

/** Stops serving a domain at once. If it was primary, another live one takes its place. */
export async function removeDomain(actor: Actor, slug: string, name: string): Promise<void> {
  const { id: partnerId } = await requirePartner(actor, slug, "owner");
  await domainTransaction(async (tx) => {
    const { id, hostname, verifiedName } = await requireDomain(tx, partnerId, name);
    await tx.domain.delete({ where: { id } });
    if (verifiedName) await announceChange(tx, partnerId);
    const summary = `Removed the domain ${domainToUnicode(hostname)}`;
    await record(tx, actor, { action: "domain.removed", summary, partnerId, facts: { hostname } });
    await ensurePrimary(tx, actor, partnerId);
  });
}
