import { decode, encode, type JWT } from "next-auth/jwt";
import { cookies } from "next/headers";
import { authSecret } from "@/lib/server/infra/secrets";
import { isHttps } from "@/lib/server/infra/settings";

export const SESSION_SECONDS = 14 * 24 * 60 * 60;

/** A session says only who and since when. What they may do is read afresh on every request. */
export interface Claim {
  id: string;
  sessionEpoch: number;
}

/** The __Host- prefix stops a sibling subdomain from planting a session. */
export function sessionCookieName(): string {
  return `${isHttps() ? "__Host-" : ""}studio-session`;
}

export function toToken({ id, sessionEpoch }: Claim): JWT {
  return { sub: id, epoch: sessionEpoch };
}

/** From `cookies()`, which unlike next-auth's `auth()` sees a session that this request began. */
export async function readSession(): Promise<Claim | undefined> {
  const salt = sessionCookieName();
  const token = (await cookies()).get(salt)?.value;
  const { sub, epoch } =
    (await decode({ token, salt, secret: authSecret() }).catch(() => null)) ?? {};
  return sub && typeof epoch === "number" ? { id: sub, sessionEpoch: epoch } : undefined;
}

/**
 * Signs in someone who has just set their password. Going through sign-in would let a stranger's
 * failed guesses, and the limit on them, shut that person out.
 */
export async function startSession(claim: Claim): Promise<void> {
  const [salt, maxAge] = [sessionCookieName(), SESSION_SECONDS];
  const value = await encode({ token: toToken(claim), salt, secret: authSecret(), maxAge });
  (await cookies()).set(salt, value, {
    httpOnly: true,
    sameSite: "lax",
    secure: isHttps(),
    maxAge,
  });
}
