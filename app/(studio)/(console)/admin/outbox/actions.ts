"use server";

import { resendOutboxEmail, resendStrandedEmails } from "@/lib/server/email/resend-email";
import { changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function resendOutboxEmailAction(id: string): Promise<ActionResult> {
  return changeAsUser((actor) => resendOutboxEmail(actor, id));
}

export async function resendStrandedEmailsAction(): Promise<ActionResult> {
  return changeAsUser(resendStrandedEmails);
}
