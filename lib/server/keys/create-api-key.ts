import { type NewKey, newKeySchema } from "@/lib/schemas/api";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { changeAccess } from "@/lib/server/auth/change-access";
import { hashToken, randomToken } from "@/lib/server/infra/secrets";
import { AppError, fieldError, isAppError, parseInput } from "@/lib/validation/errors";

/** Each key has a rate of its own, so a partner cannot have them without end. */
const MOST_PARTNER_KEYS = 20;

/** Only the key's hash is stored, so this is the one time that it can be read. */
export async function createApiKey(actor: Actor, input: NewKey): Promise<{ key: string }> {
  const { name, partner, canWrite } = parseInput(newKeySchema, input);
  const partnerId =
    partner === undefined
      ? undefined
      : (await requirePartner(actor, partner, "owner").catch(atField)).id;
  if (!partnerId) requireAdmin(actor);

  const key = `tk_${randomToken()}`;
  const maker =
    actor.kind === "user"
      ? { creatorId: actor.id, createdBy: actor.email }
      : { createdBy: actor.label };
  // In turn with removals, so that nobody makes a key while their others are being revoked.
  await changeAccess(actor, partnerId ?? null, async (tx) => {
    const inForce = { partnerId, revokedAt: null };
    if (partnerId && (await tx.apiKey.count({ where: inForce })) >= MOST_PARTNER_KEYS) {
      throw new AppError(
        "conflict",
        `A partner can have ${MOST_PARTNER_KEYS} keys. Revoke one first.`,
      );
    }
    await tx.apiKey.create({
      data: { name, partnerId, canWrite, hash: hashToken(key), hint: key.slice(-4), ...maker },
    });
    await record(tx, actor, {
      action: "key.created",
      summary: `Created the key ${name}`,
      partnerId,
    });
  });
  return { key };
}

function atField(error: unknown): never {
  const isUnknown = isAppError(error) && error.code === "not_found";
  throw isUnknown ? fieldError("not_found", "partner", error.message) : error;
}
