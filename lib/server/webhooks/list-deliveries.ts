import { lookupId } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import type { WebhookDelivery } from "@/lib/server/infra/generated/client";
import { paginate } from "@/lib/server/infra/paginate";
import { type Paged } from "@/lib/validation/listing";

export type { WebhookDelivery };

const PAGE_SIZE = 25;

/** A webhook's log, newest first. */
export async function listWebhookDeliveries(
  actor: Actor,
  webhookId: string,
  cursor?: string,
): Promise<Paged<WebhookDelivery>> {
  requireAdmin(actor, "read");
  const where = {
    webhookId: lookupId(webhookId),
    id: { lt: cursor ? lookupId(cursor) : undefined },
  };
  return paginate(
    { limit: PAGE_SIZE },
    {
      read: (range) => db().webhookDelivery.findMany({ where, orderBy: { id: "desc" }, ...range }),
      cursorOf: ({ id }) => id,
    },
  );
}
