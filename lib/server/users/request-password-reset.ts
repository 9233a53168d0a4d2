import { addressSchema } from "@/lib/schemas/accounts";
import { requirePasswordSignIn } from "@/lib/server/auth/passwords";
import { studioUrl } from "@/lib/server/auth/studio-url";
import { queueEmail } from "@/lib/server/email/queue-email";
import { enqueue, type Queue } from "@/lib/server/infra/jobs";
import { consumeRateLimit, networkOf, type RateLimit } from "@/lib/server/infra/rate-limit";
import { hashToken, randomToken } from "@/lib/server/infra/secrets";
import { settings } from "@/lib/server/infra/settings";
import { transaction } from "@/lib/server/infra/transaction";
import { parseInput } from "@/lib/validation/errors";

const MINUTES = 60;
const WINDOW = { seconds: 60 * 60, what: "requests for a new password" };
const BY_ADDRESS: RateLimit = { ...WINDOW, name: "reset-address", times: 30 };
const BY_ACCOUNT: RateLimit = { ...WINDOW, name: "reset-account", times: 5 };

export const RESET_REQUESTS: Queue<{ email: string }> = {
  name: "password-reset",
  options: { retryLimit: 3, retryDelay: 30 },
};

/** Leaves the look-up to a job, so that neither the answer nor its timing tells who has an account. */
export async function requestPasswordReset(input: unknown, clientAddress: string): Promise<void> {
  requirePasswordSignIn();
  const { email } = parseInput(addressSchema, input);
  await consumeRateLimit(BY_ADDRESS, networkOf(clientAddress));
  await consumeRateLimit(BY_ACCOUNT, email);
  await transaction((tx) => enqueue(tx, RESET_REQUESTS, { email }));
}

export async function sendResetLink({ email }: { email: string }): Promise<void> {
  // The request may be from before the restart that turned passwords off.
  if (!settings().PASSWORD_SIGN_IN) return;
  await transaction(async (tx) => {
    const user = await tx.user.findUnique({ where: { email } });
    // A password would let someone who joined by single sign-on outlast their removal there.
    if (!user || (!user.passwordHash && settings().OIDC_ISSUER)) return;
    await tx.passwordReset.deleteMany({ where: { expiresAt: { lt: new Date() } } });
    const token = randomToken();
    const expiresAt = new Date(Date.now() + MINUTES * 60_000);
    await tx.passwordReset.create({
      data: { hash: hashToken(token), userId: user.id, sessionEpoch: user.sessionEpoch, expiresAt },
    });
    const url = studioUrl(`/reset-password?token=${token}`);
    await queueEmail(tx, {
      partnerId: null,
      to: email,
      message: { template: "passwordReset", url, minutes: MINUTES },
    });
  });
}
