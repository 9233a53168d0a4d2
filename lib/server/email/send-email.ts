import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { transaction } from "@/lib/server/infra/transaction";
import { DEFAULT_THEME, requireTheme } from "@/lib/server/themes/require-theme";
import { newEmailSchema } from "@/lib/validation/email";
import { AppError, parseInput } from "@/lib/validation/errors";
import { type Delivery, readDelivery } from "./delivery";
import { queueEmail } from "./queue-email";

/** Queues a general message in the partner's published look. */
export async function sendEmail(actor: Actor, partner: string, input: unknown): Promise<Delivery> {
  const { id: partnerId, suspendedAt } = await requirePartner(actor, partner, "editor");
  if (suspendedAt) throw new AppError("conflict", "A suspended partner cannot send email.");
  const { to, theme, ...content } = parseInput(newEmailSchema, input);
  const ref = { partner, theme: theme || DEFAULT_THEME };
  const { id: themeId } = await requireTheme(actor, ref, "editor");
  return transaction(async (tx) => {
    const message = { template: "message", ...content } as const;
    const { id } = await queueEmail(tx, { partnerId, themeId, to, message, queuedBy: actor.label });
    return readDelivery(tx, { id });
  });
}
