import type { Actor } from "@/lib/server/auth/actor";
import type { Transaction } from "@/lib/server/infra/database";

export interface Change {
  /** `subject.verb`, such as `theme.published`. */
  action: `${string}.${string}`;
  /** A sentence for people, with the actor as its unspoken subject. */
  summary: string;
  partnerId?: string;
}

/** Writes the audit log in the change's own transaction, so the two stand or fall together. */
export async function record(tx: Transaction, actor: Actor, change: Change): Promise<void> {
  const actorEmail = actor.kind === "user" ? actor.email : null;
  await tx.auditEntry.create({ data: { actor: actor.label, actorEmail, ...change } });
}
