"use server";

import { redirect } from "next/navigation";
import type { NewPartner } from "@/lib/schemas/partners";
import { studioSession } from "@/lib/server/auth/session";
import { endSession } from "@/lib/server/auth/session-cookie";
import { createPartner } from "@/lib/server/partners/create-partner";
import type { PartnerSummary } from "@/lib/server/partners/describe-partner";
import { asUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function signOutAction(): Promise<void> {
  await endSession(studioSession());
  redirect("/sign-in");
}

export async function createPartnerAction(
  input: NewPartner,
): Promise<ActionResult<PartnerSummary>> {
  return asUser((actor) => createPartner(actor, input));
}
