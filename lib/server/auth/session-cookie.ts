import NextAuth, { type NextAuthConfig, type NextAuthResult } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { cookies } from "next/headers";
import { log } from "@/lib/server/infra/log";
import { authSecret } from "@/lib/server/infra/secrets";
import { isHttps } from "@/lib/server/infra/settings";
import { failureReason } from "./failure-reason";
import {
  type Claim,
  decodeSession,
  hostOnly,
  linkSession,
  revokeSession,
  type Session,
  type SessionKind,
  toToken,
} from "./session";

declare module "next-auth" {
  interface User {
    /** Absent for someone whom a provider knows and we do not. */
    claim?: Claim;
  }
}

const IN_PLACE = { redirect: false, redirectTo: "/" } as const;
/** Kept apart for each site that frames us, which browsers allow with third-party cookies off. */
const PARTITIONED = { sameSite: "none", secure: true, partitioned: true } as const;

/**
 * Signs in a user or member who has just proved who they are, by a password, a link or anything
 * else. The provider has no route, so only this function can reach it.
 */
export async function startSession(kind: SessionKind, claim: Claim): Promise<void> {
  if (kind.accountColumn === "userId") await leaveLinkSession();
  const providers = [Credentials({ authorize: () => ({ claim }) })];
  await sessionAuth(kind, { providers }).signIn("credentials", IN_PLACE);
}

/** From `cookies()`, which unlike next-auth's `auth()` sees a session that this request began. */
export async function readSession(kind: SessionKind): Promise<Session | undefined> {
  return decodeSession(kind, (await cookies()).get(kind.cookie)?.value);
}

/** Signs out. The revocation comes first, so a cleared cookie never leaves a copy that works. */
export async function endSession(kind: SessionKind): Promise<void> {
  const session = await readSession(kind);
  if (session) await revokeSession(kind, session);
  await sessionAuth(kind, { providers: [] }).signOut(IN_PLACE);
}

export async function hasLinkCookie(): Promise<boolean> {
  return Boolean((await cookies()).get(linkSession().cookie)?.value);
}

/** Ends any link's session, which would go on hiding an account's. False if there was none. */
export async function leaveLinkSession(): Promise<boolean> {
  if (!(await hasLinkCookie())) return false;
  await endSession(linkSession());
  return true;
}

/** The only writer of session cookies: next-auth, for whichever provider yields a claim. */
export function sessionAuth(
  kind: SessionKind,
  { callbacks, ...config }: Pick<NextAuthConfig, "providers" | "pages" | "callbacks">,
): NextAuthResult {
  return NextAuth({
    ...config,
    secret: authSecret(),
    trustHost: true,
    useSecureCookies: isHttps(),
    cookies: {
      sessionToken: { name: kind.cookie, options: kind.isPartitioned ? PARTITIONED : {} },
      callbackUrl: { name: hostOnly("return-to") },
    },
    session: { strategy: "jwt", maxAge: kind.seconds },
    callbacks: {
      ...callbacks,
      signIn: ({ user }) => Boolean(user.claim),
      jwt: ({ token, user }) => (user?.claim ? toToken(user.claim) : token),
    },
    logger: { error: (error) => log().warn({ reason: failureReason(error) }, "Sign-in failed.") },
  });
}
