import { customFetch, type Profile } from "next-auth";
import type { OIDCConfig } from "next-auth/providers";
import { OIDC_CALLBACK, studioUrl } from "@/lib/server/auth/studio-url";
import { settings } from "@/lib/server/infra/settings";
import { askIssuer } from "./ask-issuer";
import { authenticateOidcUser } from "./authenticate-oidc-user";

/** The provider that the settings name, if they name one. */
export function oidcProviders(): OIDCConfig<Profile>[] {
  const { OIDC_ISSUER, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET, OIDC_NAME } = settings();
  if (!OIDC_ISSUER) return [];
  return [
    {
      id: "oidc",
      type: "oidc",
      name: OIDC_NAME,
      issuer: OIDC_ISSUER,
      clientId: OIDC_CLIENT_ID,
      clientSecret: OIDC_CLIENT_SECRET,
      checks: ["pkce", "state", "nonce"],
      // Behind a proxy the request's own scheme is http, which the provider would not recognise.
      authorization: { params: { redirect_uri: studioUrl(OIDC_CALLBACK) } },
      // The standard puts the email in the UserInfo answer; only some providers repeat it in the token.
      idToken: false,
      profile: async (claims) => ({ claim: await authenticateOidcUser(claims) }),
      [customFetch]: askIssuer,
    },
  ];
}
