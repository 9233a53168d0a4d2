import { afterAll, afterEach, expect, onTestFinished, test, vi } from "vitest";
import { OPERATOR, userActor } from "@/lib/server/auth/actor";
import { checkCredentials } from "@/lib/server/auth/check-credentials";
import { db } from "@/lib/server/infra/database";
import { log } from "@/lib/server/infra/log";
import { settings } from "@/lib/server/infra/settings";
import { acceptInvitation, joinByInvitation } from "@/lib/server/users/accept-invitation";
import { authenticateOidcUser } from "@/lib/server/users/authenticate-oidc-user";
import { changePassword } from "@/lib/server/users/change-password";
import { completePasswordReset } from "@/lib/server/users/complete-password-reset";
import { createAdmin } from "@/lib/server/users/create-admin";
import { diagnoseIssuer } from "@/lib/server/users/diagnose-issuer";
import { inviteAdmin, inviteToTeam } from "@/lib/server/users/invite";
import { requestPasswordReset, sendResetLink } from "@/lib/server/users/request-password-reset";
import { resetPassword } from "@/lib/server/users/reset-password";
import { completeSetup, createSetupLink } from "@/lib/server/users/setup";
import { startOidc } from "../support/oidc";
import { emailedToken } from "../support/outbox";
import { outcome } from "../support/refusals";
import { newTenant } from "../support/tenants";

const password = "a long enough password";
const oidc = await startOidc("http://localhost:3000/api/auth/callback/oidc");
afterAll(oidc.stop);
const reset = () =>
  void Object.assign(settings(), oidc.env, { PASSWORD_SIGN_IN: true, OIDC_TRUST_EMAIL: false });
reset();
afterEach(reset);

const userOf = (email: string) => db().user.findUniqueOrThrow({ where: { email } });
const signOn = (email: string) => authenticateOidcUser({ email, email_verified: true });

test("with passwords off, admins are made without one, and sign in at the provider", async () => {
  const token = new URL((await createSetupLink())!).searchParams.get("token")!;
  const [first, second] = ["first@example.com", "second@example.com"];
  expect(await outcome(completeSetup(token, { email: first }))).toBe("invalid");
  settings().PASSWORD_SIGN_IN = false;
  expect(await outcome(completeSetup(token, { email: first, password }))).toBe("forbidden");
  expect(await completeSetup(token, { email: first })).toEqual(await signOn(first));
  await createAdmin(OPERATOR, { email: second });
  for (const email of [first, second]) {
    expect(await userOf(email)).toMatchObject({ isAdmin: true, passwordHash: null });
  }
});

test("with passwords off, none is checked or set, even by a link from before", async () => {
  const [email, invited] = ["ada@example.com", "new@example.com"];
  await createAdmin(OPERATOR, { email, password });
  const before = await userOf(email);
  await sendResetLink({ email });
  await inviteAdmin(OPERATOR, { email: invited });
  const [resetToken, joinToken] = [await emailedToken(email), await emailedToken(invited)];

  settings().PASSWORD_SIGN_IN = false;
  for (const attempt of [
    () => checkCredentials({ email, password }, "192.0.2.1"),
    () => changePassword(userActor(before), { current: password, password }),
    () => requestPasswordReset({ email }, "192.0.2.1"),
    () => completePasswordReset(resetToken, { password }),
    () => resetPassword(OPERATOR, { email, password }),
    () => joinByInvitation(joinToken, { name: "New", password }),
    () => createAdmin(OPERATOR, { email: invited, password }),
  ]) {
    await expect(attempt()).rejects.toThrow("Passwords are turned off");
  }
  await sendResetLink({ email });
  expect(await db().email.count({ where: { to: email } })).toBe(1);
  expect(await userOf(email)).toEqual(before);

  settings().PASSWORD_SIGN_IN = true;
  expect(await checkCredentials({ email, password }, "192.0.2.1")).toEqual(await signOn(email));
});

test("with passwords off, an invitation serves a newcomer and someone with an account", async () => {
  settings().PASSWORD_SIGN_IN = false;
  const [acme, globex, email] = [await newTenant(), await newTenant(), "kim@example.com"];
  await inviteToTeam(acme.owner, acme.slug, { email, role: "editor" });
  const { id: userId } = (await signOn(email))!;
  await inviteToTeam(globex.owner, globex.slug, { email, role: "viewer" });
  await acceptInvitation(userActor(await userOf(email)), await emailedToken(email));
  expect(await db().membership.count({ where: { userId } })).toBe(2);
});

test.each([
  ["Entra ID", {}],
  ["Authentik", { email_verified: false }],
])("%s's addresses count only from a trusted issuer, and the log says so", async (name, claims) => {
  const warn = vi.spyOn(log(), "warn");
  onTestFinished(() => warn.mockRestore());
  const reason = () => (warn.mock.lastCall![0] as { reason: string }).reason;
  const email = `${name.slice(0, 5).toLowerCase()}@example.com`;
  await inviteAdmin(OPERATOR, { email });
  expect(await authenticateOidcUser({ email, ...claims })).toBeUndefined();
  expect(reason()).toContain("OIDC_TRUST_EMAIL");

  settings().OIDC_TRUST_EMAIL = true;
  expect((await authenticateOidcUser({ email, ...claims }))?.id).toBe((await userOf(email)).id);
  expect(await authenticateOidcUser({ email: "who@example.com", ...claims })).toBeUndefined();
  expect(reason()).toContain("no invitation");
  expect(await authenticateOidcUser({ preferred_username: email, ...claims })).toBeUndefined();
  expect(reason()).toContain("no usable email");
});

test.each([
  [{}, "ok", /does not object to the client/],
  [{ OIDC_CLIENT_SECRET: "rotated" }, "failed", /invalid_client.*OIDC_CLIENT_SECRET/],
  [{ OIDC_CLIENT_ID: "unknown" }, "failed", /invalid_client.*OIDC_CLIENT_ID/],
  [{ OIDC_ISSUER: `${oidc.env.OIDC_ISSUER}/realm` }, "failed", /answered 404.*issuer URL/],
  [{ OIDC_ISSUER: oidc.env.OIDC_ISSUER.replace("127.0.0.1", "localhost") }, "failed", /exactly/],
  [{ OIDC_ISSUER: undefined }, "skipped", /not set/],
])("the doctor tries the issuer with %j", async (change, status, words) => {
  Object.assign(settings(), change);
  const diagnosis = await diagnoseIssuer();
  expect(`${diagnosis.message} ${diagnosis.cure}`).toMatch(words);
  expect(diagnosis.status).toBe(status);
});

test("the doctor names why an issuer cannot be reached", async () => {
  const away = await startOidc("http://localhost:3000/");
  away.stop();
  Object.assign(settings(), away.env);
  expect((await diagnoseIssuer()).message).toContain("ECONNREFUSED");
});
