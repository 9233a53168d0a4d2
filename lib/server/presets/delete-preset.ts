import { record } from "@/lib/server/audit/record";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { advisoryLock } from "@/lib/server/infra/database";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError } from "@/lib/validation/errors";
import { getPreset } from "./find-presets";

export async function deletePreset(actor: Actor, slug: string): Promise<void> {
  requireAdmin(actor);
  await transaction(async (tx) => {
    await advisoryLock(tx, "presets");
    const preset = await getPreset(actor, slug, tx);
    if (preset.isDefault) {
      throw new AppError(
        "conflict",
        "New partners start from this preset. Choose another for them first.",
      );
    }
    await tx.preset.delete({ where: { slug: preset.slug } });
    await record(tx, actor, {
      action: "preset.deleted",
      summary: `Deleted the preset ${preset.name}`,
    });
  });
}
