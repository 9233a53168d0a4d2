import { generateKeyPair, randomBytes } from "node:crypto";
import { promisify } from "node:util";
import { seal, unseal } from "@/lib/server/infra/encryption";
import type { SendingDomain } from "@/lib/server/infra/generated/client";

const PURPOSE = "dkim key";

type DkimKey = Pick<SendingDomain, "selector" | "publicKey" | "sealedPrivateKey">;

/** RSA of 2048 bits, which RFC 8301 recommends and every receiver can verify. */
export async function newDkimKey(): Promise<DkimKey> {
  const { publicKey, privateKey } = await promisify(generateKeyPair)("rsa", {
    modulusLength: 2048,
    publicKeyEncoding: { type: "spki", format: "der" },
    privateKeyEncoding: { type: "pkcs8", format: "pem" },
  });
  return {
    selector: `mail${randomBytes(4).toString("hex")}`,
    publicKey: publicKey.toString("base64"),
    sealedPrivateKey: seal(PURPOSE, privateKey),
  };
}

/** Undefined if `AUTH_SECRET` has changed since the key was made. */
export function privateKeyOf({ sealedPrivateKey }: DkimKey): string | undefined {
  return unseal(PURPOSE, sealedPrivateKey);
}
