import { expect, onTestFinished, test } from "vitest";
import { OPERATOR, userActor } from "@/lib/server/auth/actor";
import { checkCredentials } from "@/lib/server/auth/check-credentials";
import { db } from "@/lib/server/infra/database";
import { settings } from "@/lib/server/infra/settings";
import { changePassword } from "@/lib/server/users/change-password";
import { completePasswordReset } from "@/lib/server/users/complete-password-reset";
import { createAdmin } from "@/lib/server/users/create-admin";
import { requestPasswordReset, sendResetLink } from "@/lib/server/users/request-password-reset";
import { emailedToken } from "../support/outbox";
import { outcome } from "../support/refusals";

const [current, password] = ["the first password", "the second password"];

async function newUser(email: string) {
  await createAdmin(OPERATOR, { email, password: current });
  return userActor(await db().user.findUniqueOrThrow({ where: { email } }));
}

async function resetToken(email: string) {
  await sendResetLink({ email });
  return emailedToken(email);
}

test("a change needs the current password, and ends sessions and reset links", async () => {
  const user = await newUser("change@example.com");
  const token = await resetToken(user.email);
  await expect(changePassword(user, { current: "wrong", password })).rejects.toMatchObject({
    issues: [{ path: "current" }],
  });
  const claim = await changePassword(user, { current, password });
  expect(claim.sessionEpoch).toBe(2);
  expect(await checkCredentials({ email: user.email, password }, "192.0.2.1")).toEqual(claim);
  expect(await outcome(completePasswordReset(token, { password }))).toBe("not_found");
});

test("guessing the current password is stopped", async () => {
  const user = await newUser("guess@example.com");
  for (let guess = 0; guess < 10; guess++)
    await outcome(changePassword(user, { current: "wrong", password }));
  expect(await outcome(changePassword(user, { current, password }))).toBe("rate_limited");
});

test("a reset link works once, and for an hour", async () => {
  const { email } = await newUser("reset@example.com");
  const token = await resetToken(email);
  const tries = await Promise.all(
    [1, 2, 3].map(() => outcome(completePasswordReset(token, { password }))),
  );
  expect(tries.filter((result) => result === "done")).toHaveLength(1);
  expect(await outcome(checkCredentials({ email, password }, "192.0.2.1"))).toBe("done");

  const late = await resetToken(email);
  await db().passwordReset.updateMany({ data: { expiresAt: new Date(Date.now() - 1) } });
  expect(await outcome(completePasswordReset(late, { password }))).toBe("not_found");
});

test("a request is answered and limited alike with and without an account", async () => {
  await newUser("known@example.com");
  for (const email of ["known@example.com", "unknown@example.com"]) {
    const answers: string[] = [];
    while (answers.length < 6)
      answers.push(await outcome(requestPasswordReset({ email }, "192.0.2.2")));
    expect(answers).toEqual([...Array(5).fill("done"), "rate_limited"]);
  }
  await sendResetLink({ email: "unknown@example.com" });
  expect(await db().email.count({ where: { to: "unknown@example.com" } })).toBe(0);
});

test("someone who joined by single sign-on gets no password while it is on", async () => {
  const { email } = await db().user.create({ data: { email: "sso@example.com", name: "Sam" } });
  onTestFinished(() => void (settings().OIDC_ISSUER = undefined));
  settings().OIDC_ISSUER = "http://127.0.0.1:1";
  await sendResetLink({ email });
  expect(await db().email.count({ where: { to: email } })).toBe(0);
  settings().OIDC_ISSUER = undefined;
  expect(await outcome(completePasswordReset(await resetToken(email), { password }))).toBe("done");
});
