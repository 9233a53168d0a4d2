"use server";

import { refresh } from "next/cache";
import { checkSendingDomain } from "@/lib/server/email/sending-domain/check-sending-domain";
import { removeSendingDomain } from "@/lib/server/email/sending-domain/remove-sending-domain";
import { setSendingDomain } from "@/lib/server/email/sending-domain/set-sending-domain";
import { asUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";
import type { SendingAddress } from "@/lib/validation/email";

export async function setSendingDomainAction(
  partner: string,
  values: SendingAddress,
): Promise<ActionResult> {
  return asUser((actor) => setSendingDomain(actor, partner, values).then(() => refresh()));
}

export async function checkSendingDomainAction(partner: string): Promise<ActionResult> {
  return asUser((actor) => checkSendingDomain(actor, partner).then(() => refresh()));
}

export async function removeSendingDomainAction(partner: string): Promise<ActionResult> {
  return asUser((actor) => removeSendingDomain(actor, partner).then(() => refresh()));
}
