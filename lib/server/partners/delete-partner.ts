import { queueFileRemoval } from "@/lib/server/assets/remove-files";
import { eraseAllMembers } from "@/lib/server/audit/erase-address";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { withAccessLock } from "@/lib/server/auth/change-access";
import { announceChange } from "@/lib/server/sites/changes";
import { lockPartner } from "./lock-partner";

/** Deletes a partner with all that it holds. Its team's accounts and its audit log stay. */
export async function deletePartner(actor: Actor, slug: string): Promise<void> {
  const { id: partnerId } = await requirePartner(actor, slug, "viewer");
  requireAdmin(actor);
  await withAccessLock(async (tx) => {
    // Themes before their partner, as a publication locks them, or the two could deadlock.
    await tx.$executeRaw`SELECT FROM "Theme" WHERE "partnerId" = ${partnerId}::uuid FOR UPDATE`;
    const partner = await lockPartner(tx, partnerId);
    const assets = await tx.asset.findMany({ where: { partnerId }, select: { name: true } });
    await queueFileRemoval(
      tx,
      partnerId,
      assets.map(({ name }) => name),
    );
    await announceChange(tx, partnerId);
    const summary = `Deleted the partner ${partner.name} (${partner.slug})`;
    // First, since the event names the partner.
    await record(tx, actor, { action: "partner.deleted", summary, partnerId });
    await eraseAllMembers(tx, partnerId);
    await tx.partner.delete({ where: { id: partnerId } });
  });
}
