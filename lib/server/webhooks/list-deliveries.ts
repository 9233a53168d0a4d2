import { cutPage, type Page } from "@/lib/server/api/paging";
import { lookupId } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import type { WebhookDelivery } from "@/lib/server/infra/generated/client";

export type { WebhookDelivery };

const PAGE_SIZE = 25;

/** A webhook's log, newest first. */
export async function listWebhookDeliveries(
  actor: Actor,
  webhookId: string,
  cursor?: string,
): Promise<Page<WebhookDelivery>> {
  requireAdmin(actor, "read");
  const rows = await db().webhookDelivery.findMany({
    where: { webhookId: lookupId(webhookId), id: { lt: cursor ? lookupId(cursor) : undefined } },
    orderBy: { id: "desc" },
    take: PAGE_SIZE + 1,
  });
  return cutPage(rows, PAGE_SIZE, ({ id }) => id);
}
