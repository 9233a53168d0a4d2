"use server";

import type { Address } from "@/lib/schemas/accounts";
import { deleteUser } from "@/lib/server/users/delete-user";
import { inviteAdmin } from "@/lib/server/users/invite";
import { setAdmin } from "@/lib/server/users/set-admin";
import { withdrawInvitation } from "@/lib/server/users/withdraw-invitation";
import { changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function inviteAdminAction(input: Address): Promise<ActionResult> {
  return changeAsUser((actor) => inviteAdmin(actor, input));
}

export async function withdrawAdminInvitationAction(id: string): Promise<ActionResult> {
  return changeAsUser((actor) => withdrawInvitation(actor, null, id));
}

export async function setAdminAction(
  userId: string,
  isAdmin: boolean,
  keepKeys?: string[],
): Promise<ActionResult> {
  return changeAsUser((actor) => setAdmin(actor, userId, isAdmin, keepKeys));
}

export async function deleteUserAction(userId: string, keepKeys?: string[]): Promise<ActionResult> {
  return changeAsUser((actor) => deleteUser(actor, userId, keepKeys));
}
