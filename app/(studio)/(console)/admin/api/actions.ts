"use server";

import { refresh } from "next/cache";
import { createApiKey } from "@/lib/server/api/create-api-key";
import { revokeApiKey } from "@/lib/server/api/revoke-api-key";
import { asUser } from "@/lib/server/web/action";
import { changeAsUser } from "@/lib/server/web/refreshing-action";
import { createWebhook } from "@/lib/server/webhooks/create-webhook";
import type { ActionResult } from "@/lib/validation/action-result";
import type { NewKey } from "@/lib/validation/api";
import type { WebhookSettings } from "@/lib/validation/webhooks";

export async function createKeyAction(input: NewKey): Promise<ActionResult<{ key: string }>> {
  return asUser((actor) => createApiKey(actor, input).finally(refresh));
}

export async function revokeKeyAction(id: string): Promise<ActionResult> {
  return changeAsUser((actor) => revokeApiKey(actor, null, id));
}

export async function createWebhookAction(
  input: WebhookSettings,
): Promise<ActionResult<{ secret: string }>> {
  return asUser((actor) => createWebhook(actor, input).finally(refresh));
}
