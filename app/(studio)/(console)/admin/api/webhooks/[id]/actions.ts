"use server";

import type { WebhookSettings } from "@/lib/schemas/webhooks";
import { asUser, changeAsUser } from "@/lib/server/web/action";
import { deleteWebhook } from "@/lib/server/webhooks/delete-webhook";
import { replaceSecret } from "@/lib/server/webhooks/replace-secret";
import { resendDelivery } from "@/lib/server/webhooks/resend-delivery";
import { sendTestEvent } from "@/lib/server/webhooks/send-test-event";
import { switchWebhook } from "@/lib/server/webhooks/switch-webhook";
import { updateWebhook } from "@/lib/server/webhooks/update-webhook";
import type { ActionResult } from "@/lib/validation/action-result";

export async function updateWebhookAction(
  id: string,
  input: WebhookSettings,
): Promise<ActionResult> {
  return changeAsUser((actor) => updateWebhook(actor, id, input));
}

export async function switchWebhookAction(id: string, isOn: boolean): Promise<ActionResult> {
  return changeAsUser((actor) => switchWebhook(actor, id, isOn));
}

export async function replaceSecretAction(id: string): Promise<ActionResult<{ secret: string }>> {
  return asUser((actor) => replaceSecret(actor, id));
}

export async function deleteWebhookAction(id: string): Promise<ActionResult> {
  return asUser((actor) => deleteWebhook(actor, id));
}

export async function sendTestEventAction(id: string): Promise<ActionResult> {
  return changeAsUser((actor) => sendTestEvent(actor, id));
}

export async function resendDeliveryAction(id: string, deliveryId: string): Promise<ActionResult> {
  return changeAsUser((actor) => resendDelivery(actor, id, deliveryId));
}
