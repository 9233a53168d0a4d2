"use server";

import { createApiKey } from "@/lib/server/api/create-api-key";
import { revokeApiKey } from "@/lib/server/api/revoke-api-key";
import { changeAsUser } from "@/lib/server/web/action";
import { createWebhook } from "@/lib/server/webhooks/create-webhook";
import type { ActionResult } from "@/lib/validation/action-result";
import type { NewKey } from "@/lib/validation/api";
import type { WebhookSettings } from "@/lib/validation/webhooks";

export async function createKeyAction(input: NewKey): Promise<ActionResult<{ key: string }>> {
  return changeAsUser((actor) => createApiKey(actor, input));
}

export async function revokeKeyAction(id: string): Promise<ActionResult> {
  return changeAsUser((actor) => revokeApiKey(actor, null, id));
}

export async function createWebhookAction(
  input: WebhookSettings,
): Promise<ActionResult<{ secret: string }>> {
  return changeAsUser((actor) => createWebhook(actor, input));
}
