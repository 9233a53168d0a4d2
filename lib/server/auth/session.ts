import { LRUCache } from "lru-cache";
import { decode, type JWT } from "next-auth/jwt";
import { LINK_COOKIE } from "@/lib/routing/embedding";
import { db } from "@/lib/server/infra/database";
import { authSecret, hashToken } from "@/lib/server/infra/secrets";
import { isHttps, settings } from "@/lib/server/infra/settings";
import { AppError } from "@/lib/validation/errors";
import { lookupId } from "./access";

const DAY = 24 * 60 * 60;
/** A server whose clock is behind still takes a cookie that has expired by ours. */
const CLOCK_MARGIN_MS = 60 * 60 * 1000;

/** A session says only who and since when. What they may do is read afresh on every request. */
export interface Claim {
  id: string;
  sessionEpoch: number;
}

export interface Session {
  id: string;
  claim: Claim;
  expiresAt: Date;
}

/** All that differs between the sessions of a user, a member and a studio link. */
export interface SessionKind {
  /** The name also salts the cookie's key, so no other kind can decrypt it. */
  cookie: string;
  seconds: number;
  /** Absent for a link's session, which has no account. */
  accountColumn?: "userId" | "memberId";
  /** Whether the cookie must work inside a frame on another site. */
  isPartitioned?: boolean;
}

export function studioSession(): SessionKind {
  return { cookie: hostOnly("studio-session"), seconds: 14 * DAY, accountColumn: "userId" };
}

/** A cookie of its own, so that an account's session in the same browser is left as it is. */
export function linkSession(): SessionKind {
  const { EMBED_ORIGINS, APP_URL } = settings();
  // A partitioned cookie must be Secure, which browsers take over plain HTTP only from loopback.
  const canBeSecure = isHttps() || /^(.+\.)?localhost$|^127\.0\.0\.1$/.test(APP_URL.hostname);
  const isPartitioned = EMBED_ORIGINS.length > 0 && canBeSecure;
  return { cookie: hostOnly(LINK_COOKIE), seconds: DAY / 3, isPartitioned };
}

/** Each partner has its own cookie, since portals under a path prefix share a host. */
export function memberSession(partnerId: string): SessionKind {
  const cookie = hostOnly(`session-${hashToken(partnerId).slice(0, 10)}`);
  return { cookie, seconds: 30 * DAY, accountColumn: "memberId" };
}

/** Whether a cookie is one of the above, of any partner. */
export function isSessionCookie(name: string): boolean {
  return /^(__Host-)?(studio-session|link-session|session-[\da-f]{10})$/.test(name);
}

/** The __Host- prefix stops a sibling subdomain from planting a cookie. */
export function hostOnly(cookie: string): string {
  return isHttps() ? `__Host-${cookie}` : cookie;
}

/** next-auth adds the expiry, and a random `jti` that serves as the session's id. */
export function toToken({ id, sessionEpoch }: Claim): JWT {
  return { sub: id, epoch: sessionEpoch };
}

/** Decrypting costs more than the query that follows it, and gives the same result every time. */
const decoded = new LRUCache<string, Session>({ max: 10_000 });

/** What a cookie's value says, at no query. Whether it still holds is for `accountOf` to tell. */
export async function decodeSession(
  { cookie: salt }: SessionKind,
  token: string | undefined,
): Promise<Session | undefined> {
  if (!token) return undefined;
  const key = hashToken(`${salt} ${token}`);
  const known = decoded.get(key);
  if (known && known.expiresAt.getTime() > Date.now()) return known;

  const { sub, epoch, jti, exp } =
    (await decode({ token, salt, secret: authSecret() }).catch(() => null)) ?? {};
  if (!jti || !exp || typeof epoch !== "number") return undefined;
  const claim = { id: lookupId(sub), sessionEpoch: epoch };
  const session = { id: jti, claim, expiresAt: new Date(exp * 1000) };
  decoded.set(key, session);
  return session;
}

/** The condition that finds a session's user or member, unless the session has been ended. */
export function accountOf(session: Session): Claim & { revokedSessions: { none: { id: string } } } {
  return { ...session.claim, revokedSessions: { none: { id: session.id } } };
}

export function signedOut(): AppError {
  return new AppError("unauthenticated", "You are signed out. Sign in to go on.");
}

/** Ends one session on every server. Its account's other sessions go on. */
export async function revokeSession(kind: SessionKind, session: Session): Promise<void> {
  const { id, claim, expiresAt } = session;
  if (!kind.accountColumn) {
    await db().studioLink.deleteMany({ where: { id: claim.id } });
    return;
  }
  const data = { id, expiresAt, [kind.accountColumn]: claim.id };
  await db()
    .revokedSession.createMany({ data, skipDuplicates: true })
    .catch((error: { code?: string }) => {
      // A broken foreign key: the account is gone, and its sessions with it.
      if (error.code !== "P2003") throw error;
    });
}

/** An expired cookie or link is refused by itself, and needs no record. */
export async function pruneRevokedSessions(): Promise<void> {
  const expiresAt = { lt: new Date(Date.now() - CLOCK_MARGIN_MS) };
  await db().revokedSession.deleteMany({ where: { expiresAt } });
  await db().studioLink.deleteMany({ where: { expiresAt } });
}
