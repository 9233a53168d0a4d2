import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import Provider from "oidc-provider";

/** A real OpenID Connect provider on loopback. Whoever `person` describes is signed in to it. */
export async function startOidc(redirectUri: string) {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const client = {
    client_id: "studio",
    client_secret: "a secret & more",
    redirect_uris: [redirectUri],
  };
  const key = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey;
  const oidc = {
    person: {} as Record<string, unknown>,
    /** As after the secret was rotated at the provider. */
    refusesClient: false,
    env: {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: client.client_id,
      OIDC_CLIENT_SECRET: client.client_secret,
    },
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
  const provider = new Provider(issuer, {
    clients: [client],
    jwks: { keys: [key.export({ format: "jwk" })] },
    cookies: { keys: ["a key for tests"] },
    claims: { email: ["email", "email_verified"], profile: ["name"] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    // Its own sign-in and error pages load a font from the internet.
    features: { devInteractions: { enabled: false } },
    renderError: (context, problem) => void (context.body = problem),
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, ...oidc.person }) }),
  });
  const answer = provider.callback();
  server.on("request", async (request, response) => {
    if (oidc.refusesClient && request.url === "/token") {
      request.headers.authorization = `Basic ${btoa("studio:stale")}`;
    }
    if (!request.url!.startsWith("/interaction/")) return answer(request, response);
    const grant = new provider.Grant({ accountId: "person", clientId: client.client_id });
    grant.addOIDCScope("openid email profile");
    const result = { login: { accountId: "person" }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  });
  return oidc;
}
