import type { Actor } from "@/lib/server/auth/actor";
import type { Transaction } from "@/lib/server/infra/database";
import { queueEvent } from "./queue-event";

type Facts = Record<string, string | number | object | null>;

export interface Change {
  /** `subject.verb`, such as `theme.published`. */
  action: `${string}.${string}`;
  /** A sentence for people, with the actor as its unspoken subject. */
  summary: string;
  partnerId?: string;
  /** What a webhook is told beside the partner and the actor. A list makes an event of each. */
  facts?: Facts | Facts[];
}

/** Logs a change and queues its webhooks in its own transaction, so all stand or fall together. */
export async function record(tx: Transaction, actor: Actor, change: Change): Promise<void> {
  const { facts, ...entry } = change;
  await tx.auditEntry.create({ data: { ...authorOf(actor), ...entry } });
  if (!entry.partnerId) return;
  for (const told of [facts].flat()) {
    await queueEvent(tx, entry.action, entry.partnerId, { actor: actor.label, ...told });
  }
}

/** How an entry names whoever made the change. */
export function authorOf(actor: Actor): { actor: string; actorEmail: string | null } {
  return { actor: actor.label, actorEmail: actor.kind === "user" ? actor.email : null };
}
