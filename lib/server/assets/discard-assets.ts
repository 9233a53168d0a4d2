import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import type { Prisma } from "@/lib/server/infra/generated/client";
import { transaction } from "@/lib/server/infra/transaction";
import { assetUses } from "./asset-uses";
import { queueFileRemoval } from "./remove-files";
import { lockReferences } from "./require-assets";

/** Deletes those of a partner's assets that match `which` and that nothing names. Counts them. */
export function discardUnused(
  actor: Actor,
  partnerId: string,
  which: Prisma.AssetWhereInput,
): Promise<number> {
  return transaction(async (tx) => {
    await lockReferences(tx, partnerId);
    const uses = await assetUses(tx, partnerId);
    const candidates = await tx.asset.findMany({ where: { partnerId, AND: which } });
    const unused = candidates.filter(({ name }) => !uses.has(name));
    const names = unused.map(({ name }) => name);
    await tx.asset.deleteMany({ where: { partnerId, name: { in: names } } });
    await queueFileRemoval(tx, partnerId, names);
    for (const { label } of unused) {
      await record(tx, actor, {
        action: "asset.deleted",
        summary: `Deleted the file ${label}`,
        partnerId,
      });
    }
    return unused.length;
  });
}
