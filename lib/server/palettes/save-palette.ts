import { MAX_PALETTES, newPaletteSchema } from "@/lib/schemas/palettes";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError, fieldError, parseInput } from "@/lib/validation/errors";
import type { Palette } from "./list-palettes";

export async function savePalette(actor: Actor, slug: string, input: unknown): Promise<Palette> {
  const { id: partnerId } = await requirePartner(actor, slug, "editor");
  const { name, seeds } = parseInput(newPaletteSchema, input);
  return transaction(async (tx) => {
    // Saves take turns, or several at once could each find room under the limit.
    await tx.$queryRaw`SELECT 1 FROM "Partner" WHERE id = ${partnerId}::uuid FOR NO KEY UPDATE`;
    const others = await tx.savedPalette.findMany({ where: { partnerId }, select: { name: true } });
    if (others.some((other) => other.name.toLowerCase() === name.toLowerCase())) {
      throw fieldError("conflict", "name", `There is already a palette named “${name}”.`);
    }
    if (others.length >= MAX_PALETTES) {
      throw new AppError("conflict", `You can keep ${MAX_PALETTES} palettes. Delete one first.`);
    }
    const { id } = await tx.savedPalette.create({ data: { partnerId, name, seeds } });
    const summary = `Saved the palette ${name}`;
    await record(tx, actor, { action: "palette.saved", summary, partnerId });
    return { id, name, seeds };
  });
}
