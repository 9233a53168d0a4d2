import { studioNameSchema } from "@/lib/schemas/studio";
import { record } from "@/lib/server/audit/record";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import type { Transaction } from "@/lib/server/infra/database";
import { transaction } from "@/lib/server/infra/transaction";
import { parseInput } from "@/lib/validation/errors";

export async function renameStudio(actor: Actor, input: unknown): Promise<void> {
  requireAdmin(actor);
  const { name } = parseInput(studioNameSchema, input);
  await transaction((tx) => storeStudioName(tx, actor, name));
}

export async function storeStudioName(tx: Transaction, actor: Actor, name: string): Promise<void> {
  if (await tx.studio.count({ where: { name } })) return;
  await tx.studio.upsert({ where: { id: 1 }, create: { id: 1, name }, update: { name } });
  await record(tx, actor, { action: "studio.renamed", summary: `Named the studio ${name}` });
}
