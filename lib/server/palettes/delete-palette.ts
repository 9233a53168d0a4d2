import { record } from "@/lib/server/audit/record";
import { lookupId, requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError } from "@/lib/validation/errors";

export async function deletePalette(actor: Actor, slug: string, id: string): Promise<void> {
  const { id: partnerId } = await requirePartner(actor, slug, "editor");
  await transaction(async (tx) => {
    const where = { id: lookupId(id), partnerId };
    const palette = await tx.savedPalette.findFirst({ where });
    const { count } = await tx.savedPalette.deleteMany({ where });
    if (!palette || count === 0) throw new AppError("not_found", "There is no such palette.");
    const summary = `Deleted the palette ${palette.name}`;
    await record(tx, actor, { action: "palette.deleted", summary, partnerId });
  });
}
