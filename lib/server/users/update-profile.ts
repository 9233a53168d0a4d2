import { profileSchema } from "@/lib/schemas/accounts";
import { record } from "@/lib/server/audit/record";
import { requireAccount, type UserActor } from "@/lib/server/auth/actor";
import { transaction } from "@/lib/server/infra/transaction";
import { parseInput } from "@/lib/validation/errors";

export async function updateProfile(actor: UserActor, input: unknown): Promise<void> {
  requireAccount(actor);
  const { name } = parseInput(profileSchema, input);
  await transaction(async (tx) => {
    const where = { id: actor.id, name: { not: name } };
    if ((await tx.user.updateMany({ where, data: { name } })).count === 0) return;
    await record(tx, actor, { action: "user.renamed", summary: `Changed their name to ${name}` });
  });
}
