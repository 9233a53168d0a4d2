"use server";

import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import type { FormState } from "@/components/portal/members/form-action";
import { href } from "@/lib/portal/links";
import { MODE_COOKIE, parseMode } from "@/lib/routing/mode";
import { memberSession } from "@/lib/server/auth/session";
import { startSession } from "@/lib/server/auth/session-cookie";
import { currentVisit } from "@/lib/server/members/current-visit";
import { redeemLink } from "@/lib/server/members/redeem-link";
import { requestLink } from "@/lib/server/members/request-link";
import { requestPortal } from "@/lib/server/portal/get-portal";
import { asVisitor } from "@/lib/server/portal/visitor-action";
import { callerAddress } from "@/lib/server/web/caller-address";

export async function requestLinkAction(
  _: unknown,
  form: FormData,
): Promise<FormState<{ email: string }>> {
  const email = String(form.get("email"));
  const address = await callerAddress();
  const result = await asVisitor(
    async () => requestLink(await currentVisit(), { email, next: form.get("next") }, address),
    {
      invalid: (t) => t("emailInvalid"),
      rate_limited: (t, { details }) =>
        t("tooManyLinks", { duration: t.duration(Math.ceil(Number(details.retryAfter) / 60)) }),
    },
  );
  return { ...result, typed: email };
}

export async function redeemLinkAction(_: unknown, form: FormData): Promise<FormState> {
  return asVisitor(
    async () => {
      const visit = await currentVisit();
      const mode = parseMode((await cookies()).get(MODE_COOKIE)?.value);
      const member = await redeemLink(visit, form.get("token"), mode);
      await startSession(memberSession(visit.partnerId), member);
      redirect(href(await requestPortal(), member.next));
    },
    { unauthenticated: (t) => t("linkUsed") },
  );
}
