import NextAuth, { AuthError, CredentialsSignin } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { log } from "@/lib/server/infra/log";
import { authSecret } from "@/lib/server/infra/secrets";
import { isHttps } from "@/lib/server/infra/settings";
import type { SignIn } from "@/lib/validation/accounts";
import { checkCredentials } from "./check-credentials";
import { oidcProviders } from "./oidc-provider";
import { type Claim, SESSION_SECONDS, sessionCookieName, toToken } from "./session";
import { studioUrl } from "./studio-url";

declare module "next-auth" {
  interface User {
    /** Absent for someone whom a provider knows and the studio does not. */
    studioClaim?: Claim;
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
  cookies: { sessionToken: { name: sessionCookieName() } },
  session: { strategy: "jwt", maxAge: SESSION_SECONDS },
  pages: { signIn: "/sign-in", error: "/sign-in" },
  providers: [
    Credentials({
      authorize: (credentials, request) =>
        checkCredentials(credentials, request.headers.get("x-forwarded-for") ?? "").then(
          (studioClaim) => ({ studioClaim }),
          (reason: unknown) => Promise.reject(new Refused(reason)),
        ),
    }),
    ...oidcProviders(),
  ],
  callbacks: {
    signIn: ({ user }) => Boolean(user.studioClaim),
    jwt: ({ token, user }) => (user?.studioClaim ? toToken(user.studioClaim) : token),
    redirect: ({ url }) => studioUrl(url),
  },
  logger: {
    // A wrong password is routine; a provider's fault is something for the operator to mend.
    error: (err) => log()[err instanceof Refused ? "debug" : "warn"]({ err }, "Sign-in failed."),
  },
}));

export async function signInWithPassword({ email, password }: SignIn): Promise<void> {
  try {
    await studioAuth.signIn("credentials", { email, password, redirect: false, redirectTo: "/" });
  } catch (error) {
    throw error instanceof AuthError && "reason" in error ? error.reason : error;
  }
}
