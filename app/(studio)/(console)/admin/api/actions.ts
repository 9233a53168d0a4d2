"use server";

import type { NewKey } from "@/lib/schemas/api";
import type { WebhookSettings } from "@/lib/schemas/webhooks";
import { createApiKey } from "@/lib/server/keys/create-api-key";
import { revokeApiKey } from "@/lib/server/keys/revoke-api-key";
import { changeAsUser } from "@/lib/server/web/action";
import { createWebhook } from "@/lib/server/webhooks/create-webhook";
import type { ActionResult } from "@/lib/validation/action-result";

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
