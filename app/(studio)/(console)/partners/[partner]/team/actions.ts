"use server";

import type { NewInvitation, RoleChoice } from "@/lib/schemas/accounts";
import { changeRole } from "@/lib/server/users/change-role";
import { inviteToTeam } from "@/lib/server/users/invite";
import { removeFromTeam } from "@/lib/server/users/remove-from-team";
import { withdrawInvitation } from "@/lib/server/users/withdraw-invitation";
import { asUser, changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function inviteToTeamAction(
  slug: string,
  input: NewInvitation,
): Promise<ActionResult> {
  return changeAsUser((actor) => inviteToTeam(actor, slug, input));
}

export async function withdrawInvitationAction(slug: string, id: string): Promise<ActionResult> {
  return changeAsUser((actor) => withdrawInvitation(actor, slug, id));
}

export async function changeRoleAction(
  slug: string,
  userId: string,
  input: RoleChoice,
  keepKeys?: string[],
): Promise<ActionResult> {
  return changeAsUser((actor) => changeRole(actor, slug, userId, input, keepKeys));
}

export async function removeFromTeamAction(
  slug: string,
  userId: string,
  keepKeys?: string[],
): Promise<ActionResult> {
  return changeAsUser((actor) => removeFromTeam(actor, slug, userId, keepKeys));
}

export async function leaveTeamAction(slug: string, keepKeys?: string[]): Promise<ActionResult> {
  return asUser((actor) => removeFromTeam(actor, slug, actor.id, keepKeys));
}
