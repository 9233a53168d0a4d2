import { domainToUnicode } from "node:url";
import { domainChangesSchema, type DomainSummary } from "@/lib/schemas/domains";
import { record } from "@/lib/server/audit/record";
import { lookupName, requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import type { Transaction } from "@/lib/server/infra/database";
import type { Domain } from "@/lib/server/infra/generated/client";
import { announceChange } from "@/lib/server/sites/changes";
import { fieldError, parseInput } from "@/lib/validation/errors";
import { getDomain } from "./list-domains";
import { ensurePrimary, makePrimary } from "./primary";
import { domainTransaction, requireDomain } from "./require-domain";

/** Makes a domain the primary one, or chooses the theme that it serves. */
export async function updateDomain(
  actor: Actor,
  slug: string,
  name: string,
  input: unknown,
): Promise<DomainSummary> {
  const partner = await requirePartner(actor, slug, "owner");
  const { primary, theme } = parseInput(domainChangesSchema, input);
  await domainTransaction(async (tx) => {
    const domain = await requireDomain(tx, partner.id, name);
    if (theme !== undefined) await assignTheme(tx, actor, domain, theme);
    if (primary && !domain.verifiedName) {
      throw fieldError("conflict", "primary", "Verify this domain before you make it primary.");
    }
    if (primary && !domain.isPrimary) await makePrimary(tx, actor, domain);
    else await ensurePrimary(tx, actor, partner.id);
  });
  return getDomain(actor, slug, name);
}

async function assignTheme(
  tx: Transaction,
  actor: Actor,
  { id, hostname, partnerId, themeId }: Domain,
  name: string | null,
): Promise<void> {
  const where = { partnerId_name: { partnerId, name: lookupName(name) } };
  const theme = await tx.theme.findUnique({ where, select: { id: true, name: true } });
  if (name !== null && !theme) throw fieldError("invalid", "theme", "There is no such theme.");
  const chosen = theme?.id ?? null;
  if (chosen === themeId) return;

  await tx.domain.update({ where: { id }, data: { themeId: chosen } });
  await announceChange(tx, partnerId);
  const summary = theme
    ? `Gave ${domainToUnicode(hostname)} the theme ${theme.name}`
    : `Took its own theme from ${domainToUnicode(hostname)}`;
  const facts = { hostname, theme: theme?.name ?? null };
  await record(tx, actor, { action: "domain.themed", summary, partnerId, facts });
}
