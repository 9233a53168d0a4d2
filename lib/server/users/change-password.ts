import { passwordChangeSchema } from "@/lib/schemas/accounts";
import { requireAccount, type UserActor } from "@/lib/server/auth/actor";
import { requirePasswordSignIn, verifyPassword } from "@/lib/server/auth/passwords";
import type { Claim } from "@/lib/server/auth/session";
import { db } from "@/lib/server/infra/database";
import { consumeRateLimit, type RateLimit, refundRateLimit } from "@/lib/server/infra/rate-limit";
import { fieldError, parseInput } from "@/lib/validation/errors";
import { findUser } from "./find-user";
import { replacePassword } from "./replace-password";

const GUESSES: RateLimit = {
  name: "password-change",
  times: 10,
  seconds: 15 * 60,
  what: "wrong passwords",
};

/** Ends every session, and returns the claim for the one that takes the changer's place. */
export async function changePassword(actor: UserActor, input: unknown): Promise<Claim> {
  requireAccount(actor);
  requirePasswordSignIn();
  const { current, password } = parseInput(passwordChangeSchema, input);
  await consumeRateLimit(GUESSES, actor.id);
  const user = await findUser(db(), actor.id);
  if (!(await verifyPassword(user.passwordHash, current))) {
    throw fieldError("invalid", "current", "That is not your current password.");
  }
  await refundRateLimit(GUESSES, actor.id);
  return replacePassword(user, password, {
    action: "user.password_changed",
    summary: "Changed their password",
  });
}
