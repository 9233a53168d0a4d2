"use server";

import { refresh } from "next/cache";
import { inviteMembers } from "@/lib/server/members/invite-members";
import { removeMember } from "@/lib/server/members/remove-member";
import { setMemberAccess } from "@/lib/server/members/set-member-access";
import { asUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";
import type { MemberInvitations } from "@/lib/validation/members";

export async function inviteMembersAction(
  slug: string,
  input: MemberInvitations,
): Promise<ActionResult> {
  return asUser((actor) => inviteMembers(actor, slug, input).then(refresh));
}

export async function removeMemberAction(slug: string, id: string): Promise<ActionResult> {
  return asUser((actor) => removeMember(actor, slug, id).then(refresh));
}

export async function setMemberAccessAction(
  slug: string,
  inviteOnly: boolean,
): Promise<ActionResult> {
  return asUser((actor) => setMemberAccess(actor, slug, inviteOnly).then(refresh));
}
