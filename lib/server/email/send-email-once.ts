import { once } from "@/lib/server/api/idempotency";
import { requirePartner } from "@/lib/server/auth/access";
import type { KeyActor } from "@/lib/server/auth/actor";
import { DEFAULT_THEME, requireTheme } from "@/lib/server/themes/require-theme";
import { newEmailSchema } from "@/lib/validation/email";
import { AppError, parseInput } from "@/lib/validation/errors";
import { readDelivery } from "./delivery";
import { queueEmail } from "./queue-email";

/** As `sendEmail`, but a repeat with the same `key` queues nothing and gets the first answer. */
export async function sendEmailOnce(
  actor: KeyActor,
  partner: string,
  input: unknown,
  key: string,
): ReturnType<typeof once> {
  const { id: partnerId, suspendedAt } = await requirePartner(actor, partner, "editor");
  const email = parseInput(newEmailSchema, input);
  const { to, theme, ...content } = email;
  const { id: themeId } = await requireTheme(
    actor,
    { partner, theme: theme || DEFAULT_THEME },
    "editor",
  );
  return once({ scope: `email ${actor.id} ${partnerId}`, key, input: email }, async (tx) => {
    if (suspendedAt) throw new AppError("conflict", "A suspended partner cannot send email.");
    const message = { template: "message", ...content } as const;
    const { id } = await queueEmail(tx, { partnerId, themeId, to, message, queuedBy: actor.label });
    return readDelivery(tx, { id });
  });
}
