import { expect, test } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { checkCredentials } from "@/lib/server/auth/check-credentials";
import { db } from "@/lib/server/infra/database";
import { createAdmin } from "@/lib/server/users/create-admin";
import { completeSetup, createSetupLink } from "@/lib/server/users/setup";

const password = "a long enough password";

test("a set-up link makes one admin, however many use it at once", async () => {
  const token = new URL((await createSetupLink())!).searchParams.get("token")!;
  await expect(completeSetup("guess", { email: "x@example.com", password })).rejects.toMatchObject({
    code: "forbidden",
  });
  await Promise.allSettled(
    ["a", "b", "c"].map((name) => completeSetup(token, { email: `${name}@example.com`, password })),
  );
  expect(await db().user.count()).toBe(1);
  expect(await createSetupLink()).toBeUndefined();
});

test("a password is stored as argon2id, and works as people type their details", async () => {
  await createAdmin(OPERATOR, { email: "Typed@Example.com", password: "crème brûlée 42" });
  const { id, passwordHash } = await db().user.findUniqueOrThrow({
    where: { email: "typed@example.com" },
  });
  expect(passwordHash).toMatch(/^\$argon2id\$/);
  const typed = { email: " TYPED@example.com ", password: "crème brûlée 42".normalize("NFD") };
  expect((await checkCredentials(typed, "192.0.2.1")).id).toBe(id);
});

test("guessing is stopped after ten failures, without locking the owner out elsewhere", async () => {
  const email = "guessed@example.com";
  await createAdmin(OPERATOR, { email, password });
  const guesses = Array.from({ length: 14 }, () =>
    checkCredentials({ email, password: "wrong" }, "192.0.2.2").catch(({ code }) => code),
  );
  const codes = await Promise.all(guesses);
  expect(codes.filter((code) => code === "unauthenticated")).toHaveLength(10);
  expect(codes.filter((code) => code === "rate_limited")).toHaveLength(4);

  await expect(checkCredentials({ email, password }, "192.0.2.2")).rejects.toThrow(
    /Try again in 15 minutes/,
  );
  await expect(checkCredentials({ email, password }, "192.0.2.3")).resolves.toBeDefined();
});

test("signing in correctly is never limited", async () => {
  const email = "regular@example.com";
  await createAdmin(OPERATOR, { email, password });
  for (let count = 0; count < 12; count++) {
    await expect(checkCredentials({ email, password }, "192.0.2.4")).resolves.toBeDefined();
  }
});
