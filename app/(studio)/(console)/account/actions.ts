"use server";

import type { PasswordChange, Profile } from "@/lib/schemas/accounts";
import { studioSession } from "@/lib/server/auth/session";
import { startSession } from "@/lib/server/auth/session-cookie";
import { changePassword } from "@/lib/server/users/change-password";
import { updateProfile } from "@/lib/server/users/update-profile";
import { asUser, changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function updateProfileAction(input: Profile): Promise<ActionResult> {
  return changeAsUser((actor) => updateProfile(actor, input));
}

export async function changePasswordAction(input: PasswordChange): Promise<ActionResult> {
  return asUser(async (actor) => startSession(studioSession(), await changePassword(actor, input)));
}
