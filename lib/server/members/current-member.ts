import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { href } from "@/lib/portal/links";
import { type Member, memberOf } from "@/lib/server/auth/member-session";
import { requestPortal } from "@/lib/server/portal/get-portal";

/** Who is signed in to the partner that this request is for. */
export async function currentMember(): Promise<Member | undefined> {
  return memberOf((await requestPortal()).partner.id, (await headers()).get("cookie"));
}

/** The member, or a redirect to sign in and then go on to the path `next`. */
export async function requireMember(next: string): Promise<Member> {
  const member = await currentMember();
  if (member) return member;
  redirect(href(await requestPortal(), `/sign-in?next=${encodeURIComponent(next)}`));
}
