"use server";

import type { SendingAddress } from "@/lib/schemas/email";
import { resendEmail } from "@/lib/server/email/resend-email";
import { checkSendingDomain } from "@/lib/server/email/sending-domain/check-sending-domain";
import { removeSendingDomain } from "@/lib/server/email/sending-domain/remove-sending-domain";
import { setSendingDomain } from "@/lib/server/email/sending-domain/set-sending-domain";
import { changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function setSendingDomainAction(
  partner: string,
  values: SendingAddress,
): Promise<ActionResult> {
  return changeAsUser((actor) => setSendingDomain(actor, partner, values));
}

export async function checkSendingDomainAction(partner: string): Promise<ActionResult> {
  return changeAsUser((actor) => checkSendingDomain(actor, partner));
}

export async function removeSendingDomainAction(partner: string): Promise<ActionResult> {
  return changeAsUser((actor) => removeSendingDomain(actor, partner));
}

export async function resendEmailAction(partner: string, id: string): Promise<ActionResult> {
  return changeAsUser((actor) => resendEmail(actor, partner, id));
}
