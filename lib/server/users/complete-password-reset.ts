import { passwordSchema } from "@/lib/schemas/accounts";
import { requirePasswordSignIn } from "@/lib/server/auth/passwords";
import type { Claim } from "@/lib/server/auth/session";
import { db } from "@/lib/server/infra/database";
import type { User } from "@/lib/server/infra/generated/client";
import { hashToken } from "@/lib/server/infra/secrets";
import { AppError, parseInput } from "@/lib/validation/errors";
import { replacePassword } from "./replace-password";

/** The address whose password a link can still set. */
export async function readResetLink(token: unknown): Promise<string | undefined> {
  return (await userOf(token))?.email;
}

export async function completePasswordReset(token: string, input: unknown): Promise<Claim> {
  requirePasswordSignIn();
  const { password } = parseInput(passwordSchema, input);
  const user = await userOf(token);
  if (!user) throw new AppError("not_found", "This link has been used or has expired.");
  return replacePassword(user, password, {
    action: "user.password_reset",
    summary: "Reset their password with an emailed link",
  });
}

async function userOf(token: unknown): Promise<User | undefined> {
  const link = await db().passwordReset.findUnique({
    where: { hash: hashToken(String(token)), expiresAt: { gt: new Date() } },
    include: { user: true },
  });
  return link && link.sessionEpoch === link.user.sessionEpoch ? link.user : undefined;
}
