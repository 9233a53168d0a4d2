"use server";

import type { MemberInvitations } from "@/lib/schemas/members";
import { inviteMembers } from "@/lib/server/members/invite-members";
import { removeMember } from "@/lib/server/members/remove-member";
import { setMemberAccess } from "@/lib/server/members/set-member-access";
import { changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function inviteMembersAction(
  slug: string,
  input: MemberInvitations,
): Promise<ActionResult> {
  return changeAsUser((actor) => inviteMembers(actor, slug, input));
}

export async function removeMemberAction(slug: string, id: string): Promise<ActionResult> {
  return changeAsUser((actor) => removeMember(actor, slug, id));
}

export async function setMemberAccessAction(
  slug: string,
  inviteOnly: boolean,
): Promise<ActionResult> {
  return changeAsUser((actor) => setMemberAccess(actor, slug, inviteOnly));
}
