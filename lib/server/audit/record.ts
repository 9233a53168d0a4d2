import type { Actor } from "@/lib/server/auth/actor";
import type { Transaction } from "@/lib/server/infra/database";
import { queueEvent } from "./queue-event";

export interface Change {
  /** `subject.verb`, such as `theme.published`. */
  action: `${string}.${string}`;
  /** A sentence for people, with the actor as its unspoken subject. */
  summary: string;
  partnerId?: string;
  /** What a webhook is told beside the partner and the actor. */
  facts?: Record<string, string | number | null>;
}

/** Logs a change and queues its webhooks in its own transaction, so all stand or fall together. */
export async function record(tx: Transaction, actor: Actor, change: Change): Promise<void> {
  const { facts, ...entry } = change;
  const actorEmail = actor.kind === "user" ? actor.email : null;
  await tx.auditEntry.create({ data: { actor: actor.label, actorEmail, ...entry } });
  if (entry.partnerId)
    await queueEvent(tx, entry.action, entry.partnerId, { actor: actor.label, ...facts });
}
