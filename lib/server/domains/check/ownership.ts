import { domainToUnicode } from "node:url";
import type { DomainProblem } from "@/lib/schemas/domains";
import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import { ensurePrimary } from "@/lib/server/domains/primary";
import { proofValue } from "@/lib/server/domains/records";
import type { Transaction } from "@/lib/server/infra/database";
import type { Domain } from "@/lib/server/infra/generated/client";
import { announceChange } from "@/lib/server/sites/changes";
import type { Answers } from "./look-up";

/** Named in the audit log even when a person asked, who may belong to the other partner. */
export const CHECKER: Actor = { kind: "operator", label: "Domain check" };

/**
 * Verifies a claim whose proof is in `answers`, or says why not. Whoever controls DNS today owns
 * the name, so an earlier holder keeps it only while its own proof stands in the same answer.
 */
export async function grantOwnership(
  tx: Transaction,
  claim: Domain,
  { proofs, askedAt }: Answers,
): Promise<DomainProblem | undefined> {
  const { id, hostname, partnerId } = claim;
  const holder = await tx.domain.findUnique({ where: { verifiedName: hostname } });
  if (holder) {
    const isNewerThanAnswer = holder.verifiedAt !== null && holder.verifiedAt > askedAt;
    if (isNewerThanAnswer || proofs?.includes(proofValue(holder))) {
      const message = `Another portal uses this domain. To move it here, delete the TXT record that says ${proofValue(holder)}.`;
      return { code: "held_by_another", message };
    }
    await releaseOwnership(tx, holder, "someone else proved that they own it");
  }
  await tx.domain.update({
    where: { id },
    data: { verifiedName: hostname, verifiedAt: new Date() },
  });
  await announceChange(tx, partnerId);
  const summary = `Verified the domain ${domainToUnicode(hostname)}`;
  await record(tx, CHECKER, { action: "domain.verified", summary, partnerId, facts: { hostname } });
  return undefined;
}

/** Stops serving a domain. The claim stays, and is verified again if its proof returns. */
export async function releaseOwnership(
  tx: Transaction,
  domain: Domain,
  reason: string,
): Promise<void> {
  const { id, hostname, partnerId } = domain;
  const summary = `Stopped serving ${domainToUnicode(hostname)}, because ${reason}`;
  await tx.domain.update({
    where: { id },
    data: {
      verifiedName: null,
      verifiedAt: null,
      isPrimary: false,
      hasProof: false,
      lapsingSince: null,
      problems: [{ code: "no_proof", message: `${summary}.` }] satisfies DomainProblem[],
    },
  });
  await announceChange(tx, partnerId);
  await record(tx, CHECKER, {
    action: "domain.unverified",
    summary,
    partnerId,
    facts: { hostname },
  });
  await ensurePrimary(tx, CHECKER, partnerId);
}
