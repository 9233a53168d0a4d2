import type { WebhookEventType } from "@/lib/schemas/webhooks";
import { lookupId } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import type { Webhook } from "@/lib/server/infra/generated/client";
import { noSuchWebhook } from "./require-webhook";

export interface WebhookSummary {
  id: string;
  url: string;
  events: WebhookEventType[];
  offReason: string | null;
  /** Whether the newest delivery that was tried has yet to arrive. */
  isFailing: boolean;
}

async function describe({ id, url, events, offReason }: Webhook): Promise<WebhookSummary> {
  const latest = await db().webhookDelivery.findFirst({
    where: { webhookId: id, status: { not: "queued" } },
    select: { status: true },
    orderBy: { id: "desc" },
  });
  const isFailing = latest !== null && latest.status !== "delivered";
  return { id, url, events: events as WebhookEventType[], offReason, isFailing };
}

export async function listWebhooks(actor: Actor): Promise<WebhookSummary[]> {
  requireAdmin(actor, "read");
  return Promise.all((await db().webhook.findMany({ orderBy: { id: "asc" } })).map(describe));
}

export async function getWebhook(actor: Actor, id: string): Promise<WebhookSummary> {
  requireAdmin(actor, "read");
  return describe(
    (await db().webhook.findUnique({ where: { id: lookupId(id) } })) ?? noSuchWebhook(),
  );
}
