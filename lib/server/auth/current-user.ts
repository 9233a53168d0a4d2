import { cookies, headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { PARTNER_HEADER } from "@/lib/routing/view";
import type { UserActor } from "./actor";
import { signedOut } from "./session";
import { studioUserOf } from "./studio-user";

/** Who is signed in to the studio. Nobody is on a partner's portal, whatever cookies they bring. */
export const currentUser = cache(async (): Promise<UserActor | undefined> => {
  if ((await headers()).has(PARTNER_HEADER)) return undefined;
  const jar = await cookies();
  return studioUserOf((name) => jar.get(name)?.value);
});

export async function requireUser(): Promise<UserActor> {
  const user = await currentUser();
  if (!user) throw signedOut();
  return user;
}

/** For pages: the user, or a redirect to sign in. */
export async function userOrSignIn(): Promise<UserActor> {
  return (await currentUser()) ?? redirect("/sign-in");
}
