import { type Change, record } from "@/lib/server/audit/record";
import { userActor } from "@/lib/server/auth/actor";
import { hashPassword } from "@/lib/server/auth/passwords";
import type { Claim } from "@/lib/server/auth/session";
import type { User } from "@/lib/server/infra/generated/client";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError } from "@/lib/validation/errors";

/**
 * Sets the password of a user who has proved who they are, and ends their sessions and reset links.
 * Of two changes that rest on the same proof, only the first is made.
 */
export async function replacePassword(
  user: User,
  password: string,
  change: Change,
): Promise<Claim> {
  const data = { passwordHash: await hashPassword(password), sessionEpoch: user.sessionEpoch + 1 };
  return transaction(async (tx) => {
    const where = { id: user.id, sessionEpoch: user.sessionEpoch };
    if ((await tx.user.updateMany({ where, data })).count === 0) {
      throw new AppError("conflict", "The password has just been changed somewhere else.");
    }
    await record(tx, userActor(user), change);
    return { id: user.id, sessionEpoch: data.sessionEpoch };
  });
}
