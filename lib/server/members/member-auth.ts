import NextAuth, { type NextAuthResult } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { log } from "@/lib/server/infra/log";
import { authSecret } from "@/lib/server/infra/secrets";
import { isHttps } from "@/lib/server/infra/settings";
import { hostOnly, sessionCookie } from "./session";

interface Proven {
  id: string;
  sessionEpoch: number;
}

/** It has no route, so only our own server actions can reach its provider. */
function memberAuth(partnerId: string, proven?: Proven): NextAuthResult {
  return NextAuth({
    secret: authSecret(),
    trustHost: true,
    useSecureCookies: isHttps(),
    cookies: {
      sessionToken: { name: sessionCookie(partnerId) },
      callbackUrl: { name: hostOnly("return-to") },
    },
    session: { strategy: "jwt", maxAge: 30 * 24 * 60 * 60 },
    providers: [Credentials({ authorize: () => proven ?? null })],
    callbacks: { jwt: ({ user }) => ({ sub: user.id, epoch: proven?.sessionEpoch }) },
    logger: { error: (err) => log().warn({ err }, "A member's session failed.") },
  });
}

/** Sets the session cookie of a member who has just redeemed a link. */
export async function startSession(partnerId: string, member: Proven): Promise<void> {
  await memberAuth(partnerId, member).signIn("credentials", { redirect: false, redirectTo: "/" });
}

export async function endSession(partnerId: string): Promise<void> {
  await memberAuth(partnerId).signOut({ redirect: false, redirectTo: "/" });
}
