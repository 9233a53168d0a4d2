import { z } from "zod";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { hashToken, randomToken } from "@/lib/server/infra/secrets";
import { transaction } from "@/lib/server/infra/transaction";
import { parseInput } from "@/lib/validation/errors";
import { line } from "@/lib/validation/text";

const newKeySchema = z.object({
  name: line(80).min(1, "Enter a name."),
  partner: z.string().optional(),
  canWrite: z.boolean(),
});

/** Only the key's hash is stored, so this is the one time that it can be read. */
export async function createApiKey(
  actor: Actor,
  input: z.input<typeof newKeySchema>,
): Promise<{ key: string }> {
  const { name, partner, canWrite } = parseInput(newKeySchema, input);
  const partnerId =
    partner === undefined ? undefined : (await requirePartner(actor, partner, "owner")).id;
  if (!partnerId) requireAdmin(actor);

  const key = `tk_${randomToken()}`;
  await transaction(async (tx) => {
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
