import { newAccountSchema, type NewAdmin, passwordlessAccountSchema } from "@/lib/schemas/accounts";
import { record } from "@/lib/server/audit/record";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { hashPassword, requirePasswordSignIn } from "@/lib/server/auth/passwords";
import { isUniqueViolation, type Transaction } from "@/lib/server/infra/database";
import { settings } from "@/lib/server/infra/settings";
import { transaction } from "@/lib/server/infra/transaction";
import { fieldError, parseInput } from "@/lib/validation/errors";

export async function createAdmin(actor: Actor, input: NewAdmin): Promise<{ email: string }> {
  requireAdmin(actor);
  return transaction((tx) => insertAdmin(tx, actor, input));
}

/** For callers that have established the right to do so. Any set-up link dies with it. */
export async function insertAdmin(
  tx: Transaction,
  actor: Actor,
  input: NewAdmin,
): Promise<{ email: string }> {
  if (input?.password) requirePasswordSignIn();
  const { email, name, password }: NewAdmin = settings().PASSWORD_SIGN_IN
    ? parseInput(newAccountSchema, input)
    : parseInput(passwordlessAccountSchema, input);
  const passwordHash = password ? await hashPassword(password) : null;
  await tx.user
    .create({
      data: { email, name: name || email.replace(/@.*/, ""), passwordHash, isAdmin: true },
    })
    .catch((error: unknown) => {
      if (!isUniqueViolation(error)) throw error;
      throw fieldError("conflict", "email", `${email} already has an account.`);
    });
  await tx.setupToken.deleteMany();
  await record(tx, actor, { action: "user.created", summary: `Created the admin ${email}` });
  return { email };
}
