import NextAuth, { AuthError, CredentialsSignin } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { log } from "@/lib/server/infra/log";
import { authSecret } from "@/lib/server/infra/secrets";
import { isHttps } from "@/lib/server/infra/settings";
import type { SignIn } from "@/lib/validation/accounts";
import { checkCredentials } from "./check-credentials";

declare module "next-auth" {
  interface User {
    sessionEpoch?: number;
  }
}

/** Carries our own reason through next-auth, which would replace any other error. */
class Refused extends CredentialsSignin {
  constructor(readonly reason: unknown) {
    super();
  }
}

export const studioAuth = NextAuth(() => ({
  secret: authSecret(),
  trustHost: true,
  useSecureCookies: isHttps(),
  // The __Host- prefix stops a sibling subdomain from planting a session.
  cookies: { sessionToken: { name: `${isHttps() ? "__Host-" : ""}studio-session` } },
  session: { strategy: "jwt", maxAge: 14 * 24 * 60 * 60 },
  pages: { signIn: "/sign-in", error: "/sign-in" },
  providers: [
    Credentials({
      authorize: (credentials, request) =>
        checkCredentials(credentials, request.headers.get("x-forwarded-for") ?? "").catch(
          (reason: unknown) => Promise.reject(new Refused(reason)),
        ),
    }),
  ],
  callbacks: {
    // The token says only who and since when. What they may do is read afresh on every request.
    jwt: ({ token, user }) => (user ? { sub: user.id, epoch: user.sessionEpoch } : token),
    session: ({ session, token }) => ({
      expires: session.expires,
      user: { id: token.sub, sessionEpoch: token.epoch as number },
    }),
  },
  logger: { error: (err) => log().debug({ err }, "Authentication failed.") },
}));

export async function signInWithPassword({ email, password }: SignIn): Promise<void> {
  try {
    await studioAuth.signIn("credentials", { email, password, redirect: false, redirectTo: "/" });
  } catch (error) {
    throw error instanceof AuthError && "reason" in error ? error.reason : error;
  }
}
