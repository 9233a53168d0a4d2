"use server";

import { redirect } from "next/navigation";
import type { FormState } from "@/components/portal/members/form-action";
import { href } from "@/lib/portal/links";
import { MEMBER_NAME_LIMIT } from "@/lib/schemas/members";
import { memberSession } from "@/lib/server/auth/session";
import { endSession } from "@/lib/server/auth/session-cookie";
import { requireMember } from "@/lib/server/members/current-member";
import { endAllSessions, renameMember } from "@/lib/server/members/own-account";
import { requestPortal } from "@/lib/server/portal/get-portal";
import { asVisitor } from "@/lib/server/portal/visitor-action";

export async function renameMemberAction(_: unknown, form: FormData): Promise<FormState> {
  const typed = String(form.get("name"));
  const result = await asVisitor(async () => renameMember(await requireMember("/account"), typed), {
    invalid: (t) => t("nameTooLong", { count: MEMBER_NAME_LIMIT }),
  });
  return { ...result, typed };
}

export async function memberSignOutAction(form: FormData): Promise<void> {
  const portal = await requestPortal();
  if (form.has("everywhere")) await endAllSessions(await requireMember("/account"));
  await endSession(memberSession(portal.partner.id));
  redirect(href(portal, "/"));
}
