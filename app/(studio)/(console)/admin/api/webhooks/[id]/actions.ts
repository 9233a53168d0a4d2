"use server";

import { refresh } from "next/cache";
import { asUser } from "@/lib/server/web/action";
import { deleteWebhook } from "@/lib/server/webhooks/delete-webhook";
import { replaceSecret } from "@/lib/server/webhooks/replace-secret";
import { resendDelivery } from "@/lib/server/webhooks/resend-delivery";
import { sendTestEvent } from "@/lib/server/webhooks/send-test-event";
import { switchWebhook } from "@/lib/server/webhooks/switch-webhook";
import { updateWebhook } from "@/lib/server/webhooks/update-webhook";
import type { ActionResult } from "@/lib/validation/action-result";
import type { WebhookSettings } from "@/lib/validation/webhooks";

export async function updateWebhookAction(
  id: string,
  input: WebhookSettings,
): Promise<ActionResult> {
  return asUser((actor) => updateWebhook(actor, id, input).then(refresh));
}

export async function switchWebhookAction(id: string, isOn: boolean): Promise<ActionResult> {
  return asUser((actor) => switchWebhook(actor, id, isOn).then(refresh));
}

export async function replaceSecretAction(id: string): Promise<ActionResult<{ secret: string }>> {
  return asUser((actor) => replaceSecret(actor, id));
}

export async function deleteWebhookAction(id: string): Promise<ActionResult> {
  return asUser((actor) => deleteWebhook(actor, id));
}

export async function sendTestEventAction(id: string): Promise<ActionResult> {
  return asUser((actor) => sendTestEvent(actor, id).then(refresh));
}

export async function resendDeliveryAction(id: string, deliveryId: string): Promise<ActionResult> {
  return asUser((actor) => resendDelivery(actor, id, deliveryId).then(refresh));
}
