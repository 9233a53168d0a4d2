import { emailSampleSchema } from "@/lib/schemas/email";
import type { UserActor } from "@/lib/server/auth/actor";
import { consumeRateLimit, type RateLimit } from "@/lib/server/infra/rate-limit";
import { transaction } from "@/lib/server/infra/transaction";
import { requireTheme, type ThemeRef } from "@/lib/server/themes/require-theme";
import { parseInput } from "@/lib/validation/errors";
import { type Delivery, readDelivery } from "./delivery";
import { loadMailPortal } from "./load-mail-portal";
import { queueEmail } from "./queue-email";
import { sampleMessage } from "./sample-message";

const TESTS: RateLimit = { name: "test-email", times: 30, seconds: 3600, what: "test emails" };

/** Sends a template, dressed by the draft, to the user's own address and to no other. */
export async function sendTestEmail(
  actor: UserActor,
  ref: ThemeRef,
  input: unknown,
): Promise<Delivery> {
  const { id: themeId, partnerId } = await requireTheme(actor, ref, "editor");
  const { template } = parseInput(emailSampleSchema, input);
  await consumeRateLimit(TESTS, actor.id);
  const brand = { partnerId, themeId, isTest: true };
  const message = sampleMessage(template, await loadMailPortal(brand), actor.label);
  return transaction(async (tx) => {
    const { id } = await queueEmail(tx, {
      ...brand,
      to: actor.email,
      message,
      queuedBy: actor.label,
    });
    return readDelivery(tx, { id });
  });
}
