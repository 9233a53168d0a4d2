import { lookupId } from "@/lib/server/auth/access";
import type { Transaction } from "@/lib/server/infra/database";
import type { User } from "@/lib/server/infra/generated/client";
import { AppError } from "@/lib/validation/errors";

/** A user by id; with `partnerId`, only one who is in that partner's team. */
export async function findUser(tx: Transaction, id: string, partnerId?: string): Promise<User> {
  const memberships = partnerId ? { some: { partnerId } } : undefined;
  const user = await tx.user.findUnique({ where: { id: lookupId(id), memberships } });
  if (!user) throw new AppError("not_found", "There is no such user.");
  return user;
}
