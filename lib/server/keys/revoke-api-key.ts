import { lookupId, requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { withAccessLock } from "@/lib/server/auth/change-access";
import { AppError } from "@/lib/validation/errors";
import { revokeKeys } from "./revoke-keys";

/** Ends a key from its next request: one of a partner's, or with null any key. */
export async function revokeApiKey(actor: Actor, slug: string | null, id: string): Promise<void> {
  if (slug === null) requireAdmin(actor);
  const partnerId = slug === null ? undefined : (await requirePartner(actor, slug, "owner")).id;
  const count = await withAccessLock((tx) =>
    revokeKeys(tx, actor, { id: lookupId(id), partnerId }),
  );
  if (count === 0) throw new AppError("not_found", "There is no such key.");
}
