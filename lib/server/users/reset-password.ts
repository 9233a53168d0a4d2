import { type NewAccount, newAccountSchema } from "@/lib/schemas/accounts";
import { record } from "@/lib/server/audit/record";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { hashPassword, requirePasswordSignIn } from "@/lib/server/auth/passwords";
import { transaction } from "@/lib/server/infra/transaction";
import { fieldError, parseInput } from "@/lib/validation/errors";

/** Sets a user's password and ends all of their sessions. */
export async function resetPassword(actor: Actor, input: NewAccount): Promise<{ email: string }> {
  requireAdmin(actor);
  requirePasswordSignIn();
  const { email, password } = parseInput(newAccountSchema, input);
  const data = { passwordHash: await hashPassword(password), sessionEpoch: { increment: 1 } };
  return transaction(async (tx) => {
    const { count } = await tx.user.updateMany({ where: { email }, data });
    if (count === 0) throw fieldError("not_found", "email", `${email} has no account.`);
    await record(tx, actor, {
      action: "user.password_reset",
      summary: `Reset the password of ${email}`,
    });
    return { email };
  });
}
