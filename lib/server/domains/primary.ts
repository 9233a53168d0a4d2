import { domainToUnicode } from "node:url";
import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import type { Transaction } from "@/lib/server/infra/database";
import type { Domain } from "@/lib/server/infra/generated/client";
import { announceChange } from "@/lib/server/sites/changes";
import { statusOf } from "./status";

export async function makePrimary(tx: Transaction, actor: Actor, domain: Domain): Promise<void> {
  const { id, hostname, partnerId } = domain;
  await tx.domain.updateMany({ where: { partnerId, isPrimary: true }, data: { isPrimary: false } });
  await tx.domain.update({ where: { id }, data: { isPrimary: true } });
  await announceChange(tx, partnerId);
  const summary = `Made ${domainToUnicode(hostname)} the primary domain`;
  await record(tx, actor, { action: "domain.promoted", summary, partnerId, facts: { hostname } });
}

/**
 * Gives a partner without a primary domain its oldest live one. Links and redirects lead to the
 * primary, so one that does not reach us yet is passed over, as is one with a theme of its own.
 */
export async function ensurePrimary(
  tx: Transaction,
  actor: Actor,
  partnerId: string,
): Promise<void> {
  const domains = await tx.domain.findMany({ where: { partnerId }, orderBy: { id: "asc" } });
  if (domains.some(({ isPrimary }) => isPrimary)) return;
  const heir = domains.find((domain) => statusOf(domain) === "live" && !domain.themeId);
  if (heir) await makePrimary(tx, actor, heir);
}
