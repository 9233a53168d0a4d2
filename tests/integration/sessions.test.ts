import { encode } from "next-auth/jwt";
import { expect, onTestFinished, test, vi } from "vitest";
import { checkCredentials } from "@/lib/server/auth/check-credentials";
import { memberOf } from "@/lib/server/auth/member-session";
import {
  accountOf,
  decodeSession,
  memberSession,
  pruneRevokedSessions,
  revokeSession,
  studioSession,
} from "@/lib/server/auth/session";
import { connection, db } from "@/lib/server/infra/database";
import { authSecret, hashToken } from "@/lib/server/infra/secrets";
import { requestPasswordReset } from "@/lib/server/users/request-password-reset";
import { newTenant } from "../support/tenants";

/** A cookie's value exactly as 0.1.0 wrote it. */
const released = (salt, id, maxAge = 3600) =>
  encode({ token: { sub: id, epoch: 1 }, salt, secret: authSecret(), maxAge });

async function userSession(id, maxAge?) {
  return (await decodeSession(studioSession(), await released("studio-session", id, maxAge)))!;
}

test("revoking a user's session leaves their others", async () => {
  const { owner } = await newTenant();
  const sessions = [await userSession(owner.id), await userSession(owner.id)];
  const holders = () =>
    Promise.all(sessions.map((session) => db().user.count({ where: accountOf(session) })));
  expect(await holders()).toEqual([1, 1]);
  await Promise.all([1, 2].map(() => revokeSession(studioSession(), sessions[0])));
  expect(await holders()).toEqual([0, 1]);
});

test("revoking a member's session leaves their others", async () => {
  const { id: partnerId } = await newTenant();
  const { id } = await db().member.create({ data: { partnerId, email: "kim@example.com" } });
  const name = `session-${hashToken(partnerId).slice(0, 10)}`;
  const [phone, laptop] = [await released(name, id), await released(name, id)];
  expect(await memberOf(partnerId, `${name}=${phone}`)).toMatchObject({ id });

  const kind = memberSession(partnerId);
  await revokeSession(kind, (await decodeSession(kind, phone))!);
  expect(await memberOf(partnerId, `${name}=${phone}`)).toBeUndefined();
  expect(await memberOf(partnerId, `${name}=${laptop}`)).toMatchObject({ id });
});

test("a visitor with no session, or a made-up one, costs no query", async () => {
  const { id } = await newTenant();
  const query = vi.spyOn(connection().pool, "query");
  onTestFinished(() => query.mockRestore());
  for (const cookies of [null, "mode=dark", `${memberSession(id).cookie}=eyJ.made.up`]) {
    expect(await memberOf(id, cookies)).toBeUndefined();
  }
  expect(query).not.toHaveBeenCalled();
  await db().member.count();
  expect(query).toHaveBeenCalled();
});

test("a revocation is kept until its cookie has expired, or its account is gone", async () => {
  const { viewer } = await newTenant();
  const [old, current] = [await userSession(viewer.id), await userSession(viewer.id, 3 * 3600)];
  for (const session of [old, current]) await revokeSession(studioSession(), session);
  const kept = () => db().revokedSession.findMany({ where: { userId: viewer.id } });

  const now = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 2.5 * 3_600_000);
  await pruneRevokedSessions().finally(() => now.mockRestore());
  expect(await kept()).toMatchObject([{ id: current.id }]);

  await db().user.delete({ where: { id: viewer.id } });
  await revokeSession(studioSession(), current);
  expect(await kept()).toEqual([]);
});

test("guesses at a password are counted for a whole /64", async () => {
  const guess = (from) => checkCredentials({ email: "a@example.com", password: "guess" }, from);
  await Promise.allSettled(Array.from({ length: 10 }, (_, n) => guess(`2001:db8:1:1::${n}`)));
  await expect(guess("2001:db8:1:1:f::")).rejects.toMatchObject({ code: "rate_limited" });
  await expect(guess("2001:db8:1:2::1")).rejects.toMatchObject({ code: "unauthenticated" });
});

test("so are requests for a new password", async () => {
  const ask = (n, from) => requestPasswordReset({ email: `u${n}@example.com` }, from);
  for (let n = 0; n < 30; n++) await ask(n, `2001:db8:2:1::${n}`);
  await expect(ask(30, "2001:db8:2:1:f::")).rejects.toMatchObject({ code: "rate_limited" });
  await expect(ask(30, "2001:db8:2:2::1")).resolves.toBeUndefined();
});
