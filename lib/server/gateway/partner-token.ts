import { createECDH, createPrivateKey, hkdfSync, type KeyObject } from "node:crypto";
import { calculateJwkThumbprint, type JWK, SignJWT } from "jose";
import { LRUCache } from "lru-cache";
import { authSecret } from "@/lib/server/infra/secrets";
import { settings } from "@/lib/server/infra/settings";
import type { Visitor } from "./identify-visitor";

const ALGORITHM = "ES256";
const LIFETIME_SECONDS = 300;
/** A signature costs more than the rest of a proxied request, so each is used for a while. */
const REUSE_MS = 60_000;

const recent = new LRUCache<string, string, Visitor>({
  max: 20_000,
  ttl: REUSE_MS,
  fetchMethod: (_key, _stale, { context }) => sign(context),
  ignoreFetchAbort: true,
});

/** The JWT that tells the operator's app whose visitor this is. */
export async function partnerToken(visitor: Visitor): Promise<string> {
  const { site, hostname, mode, member } = visitor;
  const person = member ? `${member.id} ${member.email} ${member.name}` : "";
  const key = `${site.partnerId} ${site.revision} ${hostname} ${mode} ${person}`;
  return recent.get(key) ?? recent.forceFetch(key, { context: visitor });
}

export async function publicKeys(): Promise<{ keys: JWK[] }> {
  return { keys: [(await signingKey()).publicJwk] };
}

async function sign({ site, hostname, mode, member }: Visitor): Promise<string> {
  const { privateKey, publicJwk } = await signingKey();
  return new SignJWT({
    partner: { id: site.partnerId, ...site.partner },
    host: hostname,
    mode,
    member: member ? { id: member.id, email: member.email, name: member.name } : null,
  })
    .setProtectedHeader({ alg: ALGORITHM, typ: "JWT", kid: publicJwk.kid })
    .setIssuer(settings().APP_URL.origin)
    .setSubject(site.partnerId)
    .setIssuedAt()
    .setExpirationTime(`${LIFETIME_SECONDS}s`)
    .sign(privateKey);
}

let derived: { secret: string; privateKey: KeyObject; publicJwk: JWK } | undefined;

/** Derived from `AUTH_SECRET`, so that all servers have the same key and none is stored. */
async function signingKey(): Promise<NonNullable<typeof derived>> {
  const secret = authSecret();
  if (derived?.secret === secret) return derived;

  const scalar = Buffer.from(hkdfSync("sha256", secret, "signing key", "partner token", 32));
  // Any number under 2^255 is a valid key on this curve.
  scalar.writeUInt8(scalar.readUInt8(0) & 0x7f, 0);
  const curve = createECDH("prime256v1");
  curve.setPrivateKey(scalar);
  const point = curve.getPublicKey();
  const [x, y] = [point.toString("base64url", 1, 33), point.toString("base64url", 33)];
  const jwk = { kty: "EC", crv: "P-256", x, y };
  return (derived = {
    secret,
    privateKey: createPrivateKey({
      format: "jwk",
      key: { ...jwk, d: scalar.toString("base64url") },
    }),
    publicJwk: { ...jwk, kid: await calculateJwkThumbprint(jwk), alg: ALGORITHM, use: "sig" },
  });
}
