"use server";

import { redirect } from "next/navigation";
import type { NewPartner } from "@/lib/schemas/partners";
import { currentUser } from "@/lib/server/auth/current-user";
import { studioSession } from "@/lib/server/auth/session";
import { endSession, leaveLinkSession } from "@/lib/server/auth/session-cookie";
import { createPartner } from "@/lib/server/partners/create-partner";
import type { PartnerSummary } from "@/lib/server/partners/describe-partner";
import { asUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

/** Leaving a link's session uncovers any account's in the same browser, and does not end it. */
export async function signOutAction(): Promise<void> {
  const returnUrl = (await currentUser())?.link?.returnUrl;
  if (!(await leaveLinkSession())) await endSession(studioSession());
  redirect(returnUrl ?? "/sign-in");
}

export async function createPartnerAction(
  input: NewPartner,
): Promise<ActionResult<PartnerSummary>> {
  return asUser((actor) => createPartner(actor, input));
}
