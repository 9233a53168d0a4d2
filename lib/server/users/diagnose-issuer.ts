import { z } from "zod";
import { failureReason } from "@/lib/server/auth/failure-reason";
import { OIDC_CALLBACK, studioUrl } from "@/lib/server/auth/studio-url";
import type { Diagnosis } from "@/lib/server/infra/diagnosis";
import { randomToken } from "@/lib/server/infra/secrets";
import { settings } from "@/lib/server/infra/settings";
import { askIssuer, IssuerRefusal } from "./ask-issuer";

const WELL_KNOWN = "/.well-known/openid-configuration";
const REFUSED_CLIENT = ["invalid_client", "unauthorized_client", "401"];

const discoverySchema = z.object({
  issuer: z.string(),
  authorization_endpoint: z.url(),
  token_endpoint: z.url(),
  userinfo_endpoint: z.url(),
});

/** Reads the provider's discovery document, and tries the client's id and secret. */
export async function diagnoseIssuer(): Promise<Diagnosis> {
  const { OIDC_ISSUER } = settings();
  if (!OIDC_ISSUER) return { status: "skipped", message: "OIDC_ISSUER is not set." };
  let document: unknown;
  try {
    const url = OIDC_ISSUER.replace(/\/$/, "") + WELL_KNOWN;
    // Signing in follows no redirect either.
    document = await (await askIssuer(url, { redirect: "manual" })).json();
  } catch (error) {
    const reason = failureReason(error);
    return {
      status: "failed",
      message: `The provider's discovery document could not be read: ${reason}.`,
      cure: /certificate/i.test(reason)
        ? "If a private authority signed its certificate, name that authority's file in NODE_EXTRA_CA_CERTS."
        : `Set OIDC_ISSUER to the provider's issuer URL, without ${WELL_KNOWN}, and check that this machine can reach it.`,
    };
  }
  const { data, error } = discoverySchema.safeParse(document);
  if (!data) {
    const missing = error.issues.map(({ path }) => path[0] ?? "fields").join(", ");
    return {
      status: "failed",
      message: `The provider's discovery document has no ${missing}.`,
      cure: "Use an OpenID Connect provider that has the authorisation code flow and UserInfo.",
    };
  }
  if (!URL.canParse(data.issuer) || new URL(data.issuer).href !== new URL(OIDC_ISSUER).href) {
    return {
      status: "failed",
      message: `The provider calls itself ${data.issuer}, and not ${OIDC_ISSUER}.`,
      cure: data.issuer.includes("{tenantid}")
        ? "Put your own tenant's id in OIDC_ISSUER, in place of common or organizations."
        : `Set OIDC_ISSUER to exactly ${data.issuer}`,
    };
  }
  return tryClient(data.token_endpoint);
}

/** Offers a code that was never issued. A provider that knows the client objects only to that. */
async function tryClient(tokenEndpoint: string): Promise<Diagnosis> {
  const { OIDC_ISSUER, OIDC_CLIENT_ID = "", OIDC_CLIENT_SECRET = "" } = settings();
  const redirectUri = studioUrl(OIDC_CALLBACK);
  const credentials = [OIDC_CLIENT_ID, OIDC_CLIENT_SECRET]
    .map((part) => encodeURIComponent(part).replaceAll("%20", "+"))
    .join(":");
  const answer: unknown = await askIssuer(tokenEndpoint, {
    method: "POST",
    redirect: "manual",
    headers: { authorization: `Basic ${btoa(credentials)}` },
    body: new URLSearchParams({
      grant_type: "authorization_code",
      code: randomToken(),
      code_verifier: randomToken(),
      redirect_uri: redirectUri,
    }),
  }).then(
    () => new Error("it accepted a code that it never issued"),
    (error: unknown) => error,
  );
  const code = answer instanceof IssuerRefusal ? answer.code : "";
  if (code === "invalid_grant") {
    const message = `${OIDC_ISSUER} answers, and does not object to the client. Its redirect URI must be ${redirectUri}`;
    return { status: "ok", message };
  }
  if (REFUSED_CLIENT.includes(code)) {
    return {
      status: "failed",
      message: `The provider refused the client: ${failureReason(answer)}.`,
      cure: "Check OIDC_CLIENT_ID and OIDC_CLIENT_SECRET, that the secret has not expired, and that the client may use client_secret_basic.",
    };
  }
  return {
    status: "warning",
    message: `The client could not be tried: ${failureReason(answer)}.`,
    cure: "Sign in once. If that fails, the server's log gives the provider's reason.",
  };
}
