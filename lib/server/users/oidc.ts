import type { NextAuthResult } from "next-auth";
import { NextRequest } from "next/server";
import { studioSession } from "@/lib/server/auth/session";
import { sessionAuth } from "@/lib/server/auth/session-cookie";
import { OIDC_CALLBACK, studioUrl } from "@/lib/server/auth/studio-url";
import { settings } from "@/lib/server/infra/settings";
import { AppError } from "@/lib/validation/errors";
import { oidcProviders } from "./oidc-provider";

export interface SingleSignOn {
  name: string;
  /** Where signing in starts. */
  url: string;
  /** Whether passwords are off. */
  isOnlyWay: boolean;
}

/** What a page needs to offer single sign-on that leads on to `next`; undefined when it is off. */
export function singleSignOn(next = "/"): SingleSignOn | undefined {
  const { OIDC_ISSUER, OIDC_NAME, PASSWORD_SIGN_IN } = settings();
  if (!OIDC_ISSUER) return undefined;
  const url = studioUrl(`/api/auth/oidc?${new URLSearchParams({ next })}`);
  return { name: OIDC_NAME, url, isOnlyWay: !PASSWORD_SIGN_IN };
}

export async function startOidc(request: Request): Promise<Response> {
  const redirectTo = studioUrl(new URL(request.url).searchParams.get("next") ?? "/");
  const target = new URL(await oidcAuth().signIn("oidc", { redirect: false, redirectTo }));
  const location = target.searchParams.has("error")
    ? studioUrl("/sign-in?error=provider")
    : target.href;
  return new Response(null, { status: 303, headers: { location, "cache-control": "no-store" } });
}

/** next-auth repeats the request's URL to the provider, so it must be the public one. */
export async function finishOidc({ url, headers }: Request): Promise<Response> {
  const publicUrl = studioUrl(OIDC_CALLBACK + new URL(url).search);
  return oidcAuth().handlers.GET(new NextRequest(publicUrl, { headers }));
}

function oidcAuth(): NextAuthResult {
  if (!settings().OIDC_ISSUER) throw new AppError("not_found", "Single sign-on is not set up.");
  return sessionAuth(studioSession(), {
    providers: oidcProviders(),
    pages: { signIn: "/sign-in", error: "/sign-in" },
    callbacks: { redirect: ({ url }) => studioUrl(url) },
  });
}
