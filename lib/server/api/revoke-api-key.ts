import { record } from "@/lib/server/audit/record";
import { lookupId, requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError } from "@/lib/validation/errors";

/** Ends a key from its next request: one of a partner's, or with null any key. */
export async function revokeApiKey(actor: Actor, slug: string | null, id: string): Promise<void> {
  if (slug === null) requireAdmin(actor);
  const partnerId = slug === null ? undefined : (await requirePartner(actor, slug, "owner")).id;
  await transaction(async (tx) => {
    const [key] = await tx.apiKey.updateManyAndReturn({
      where: { id: lookupId(id), partnerId, revokedAt: null },
      data: { revokedAt: new Date() },
    });
    if (!key) throw new AppError("not_found", "There is no such key.");
    const summary = `Revoked the key ${key.name}`;
    await record(tx, actor, {
      action: "key.revoked",
      summary,
      partnerId: key.partnerId ?? undefined,
    });
  });
}
