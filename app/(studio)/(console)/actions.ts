"use server";

import { redirect } from "next/navigation";
import { studioAuth } from "@/lib/server/auth/studio-auth";
import { createPartner } from "@/lib/server/partners/create-partner";
import type { PartnerSummary } from "@/lib/server/partners/describe-partner";
import { asUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";
import type { NewPartner } from "@/lib/validation/partners";

export async function signOutAction(): Promise<void> {
  await studioAuth.signOut({ redirect: false, redirectTo: "/" });
  redirect("/sign-in");
}

export async function createPartnerAction(
  input: NewPartner,
): Promise<ActionResult<PartnerSummary>> {
  return asUser((actor) => createPartner(actor, input));
}
