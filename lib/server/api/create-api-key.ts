import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { takeTurn } from "@/lib/server/infra/database";
import { hashToken, randomToken } from "@/lib/server/infra/secrets";
import { transaction } from "@/lib/server/infra/transaction";
import { type NewKey, newKeySchema } from "@/lib/validation/api";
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
  await transaction(async (tx) => {
    if (partnerId) {
      await takeTurn(tx, `keys ${partnerId}`);
      if ((await tx.apiKey.count({ where: { partnerId, revokedAt: null } })) >= MOST_PARTNER_KEYS) {
        throw new AppError(
          "conflict",
          `A partner can have ${MOST_PARTNER_KEYS} keys. Revoke one first.`,
        );
      }
    }
    await tx.apiKey.create({
      data: { name, partnerId, canWrite, hash: hashToken(key), hint: key.slice(-4) },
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
