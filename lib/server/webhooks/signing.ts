import { createHmac, randomBytes } from "node:crypto";
import { seal, unseal } from "@/lib/server/infra/encryption";
import type { Webhook } from "@/lib/server/infra/generated/client";

const PURPOSE = "webhook secret";
const PREFIX = "whsec_";

export function newSecret(): { secret: string; sealedSecret: string } {
  const secret = PREFIX + randomBytes(32).toString("base64");
  return { secret, sealedSecret: seal(PURPOSE, secret) };
}

/** The secrets that sign now. None if they were sealed under another `AUTH_SECRET`. */
export function secretsOf({ sealedSecret, sealedOldSecret, oldSecretUntil }: Webhook): string[] {
  const old = sealedOldSecret && Number(oldSecretUntil) > Date.now() ? [sealedOldSecret] : [];
  return [sealedSecret, ...old].flatMap((sealed) => unseal(PURPOSE, sealed) ?? []);
}

/** The headers of the Standard Webhooks specification, with a signature for each secret. */
export function signedHeaders(id: string, body: string, secrets: string[]): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signatures = secrets.map((secret) => {
    const key = Buffer.from(secret.slice(PREFIX.length), "base64");
    return `v1,${createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64")}`;
  });
  return {
    "webhook-id": id,
    "webhook-timestamp": timestamp,
    "webhook-signature": signatures.join(" "),
  };
}
