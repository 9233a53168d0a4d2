import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { PARTNER_HEADER } from "@/lib/routing/view";
import { db } from "@/lib/server/infra/database";
import { type UserActor, userActor } from "./actor";
import { accountOf, signedOut, studioSession } from "./session";
import { readSession } from "./session-cookie";

/** Who is signed in to the studio. Nobody is on a partner's portal, whatever cookies they bring. */
export const currentUser = cache(async (): Promise<UserActor | undefined> => {
  if ((await headers()).has(PARTNER_HEADER)) return undefined;
  const session = await readSession(studioSession());
  const user = session && (await db().user.findUnique({ where: accountOf(session) }));
  return user ? userActor(user) : undefined;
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
