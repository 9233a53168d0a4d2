import { record } from "@/lib/server/audit/record";
import { db } from "@/lib/server/infra/database";
import type { Webhook, WebhookDelivery, WebhookStatus } from "@/lib/server/infra/generated/client";
import { transaction } from "@/lib/server/infra/transaction";
import { post } from "./post";
import { nameOf } from "./require-webhook";
import { secretsOf, signedHeaders } from "./signing";

const WAITING: WebhookStatus[] = ["queued", "retrying"];

const DELIVERER = { kind: "operator", label: "Webhook delivery" } as const;

/** Makes one try and logs how it went. Throws to ask the queue for another. */
export async function deliverWebhook(
  { id }: { id: string },
  { isLast }: { isLast: boolean },
): Promise<void> {
  const where = { id, status: { in: WAITING } };
  const delivery = await db().webhookDelivery.findFirst({ where, include: { webhook: true } });
  if (!delivery) return;

  const { outcome, ...tried } = await attempt(delivery.webhook, delivery);
  const status = tried.status === "retrying" && isLast ? "failed" : tried.status;
  await db().webhookDelivery.updateMany({
    where,
    data: { status, outcome, attempts: { increment: 1 }, triedAt: new Date() },
  });
  if (status === "retrying") throw new Error(outcome);
  await db().$executeRaw`
    UPDATE "WebhookDelivery" SET body = "erasedBody", "erasedBody" = NULL
    WHERE id = ${id}::uuid AND "erasedBody" IS NOT NULL`;
}

async function attempt(
  webhook: Webhook,
  { id, body }: WebhookDelivery,
): Promise<{ status: WebhookStatus; outcome: string }> {
  if (webhook.offReason) return { status: "failed", outcome: "The webhook was turned off." };
  const secrets = secretsOf(webhook);
  if (secrets.length === 0) {
    return {
      status: "retrying",
      outcome: "The server's AUTH_SECRET has changed. Replace this webhook's secret.",
    };
  }
  const { status = 0, outcome } = await post(webhook.url, body, signedHeaders(id, body, secrets));
  if (status >= 200 && status < 300) return { status: "delivered", outcome };
  if (status !== 410) return { status: "retrying", outcome };
  await turnOff(webhook);
  return { status: "failed", outcome };
}

function turnOff({ id, url }: Webhook): Promise<void> {
  return transaction(async (tx) => {
    const data = { offReason: "Its address answered 410 Gone." };
    const { count } = await tx.webhook.updateMany({ where: { id, url, offReason: null }, data });
    const summary = `Turned off ${nameOf({ url })}, which answered 410 Gone`;
    if (count > 0) await record(tx, DELIVERER, { action: "webhook.disabled", summary });
  });
}
