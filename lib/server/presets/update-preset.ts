import { presetChangeSchema } from "@/lib/schemas/presets";
import { record } from "@/lib/server/audit/record";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { advisoryLock } from "@/lib/server/infra/database";
import { transaction } from "@/lib/server/infra/transaction";
import { readableLook } from "@/lib/server/themes/readable-look";
import { styleOf } from "@/lib/theme/preset";
import { AppError, parseInput } from "@/lib/validation/errors";
import { describePreset, getPreset, type Preset } from "./find-presets";

/** Changes no portal, since applying a preset copies it. */
export async function updatePreset(actor: Actor, slug: string, input: unknown): Promise<Preset> {
  requireAdmin(actor);
  const { archived, ...change } = parseInput(presetChangeSchema, input);
  const document = change.document && readableLook(styleOf(change.document)).document;

  return transaction(async (tx) => {
    await advisoryLock(tx, "presets");
    const preset = await getPreset(actor, slug, tx);
    if ((change.isDefault ?? preset.isDefault) && (archived ?? preset.archived)) {
      throw new AppError("conflict", "The preset for new partners cannot be an archived one.");
    }
    if (change.isDefault)
      await tx.preset.updateMany({ where: { isDefault: true }, data: { isDefault: false } });
    const archivedAt = archived === undefined ? undefined : archived ? new Date() : null;
    const row = await tx.preset.update({
      where: { slug: preset.slug },
      data: { ...change, document, archivedAt },
    });
    const summary = change.isDefault
      ? `Made ${row.name} the preset for new partners`
      : `${archived ? "Archived" : "Changed"} the preset ${row.name}`;
    await record(tx, actor, { action: "preset.changed", summary });
    return describePreset(row);
  });
}
