import type { EmailTemplate } from "@/lib/schemas/email";
import { advisoryLock, type Transaction } from "@/lib/server/infra/database";
import { settings } from "@/lib/server/infra/settings";
import { AppError } from "@/lib/validation/errors";

const HOUR = 3_600_000;

/**
 * Refuses past `MAIL_HOURLY_LIMIT`. Each template is counted apart, so that a flood of messages
 * cannot use up the sign-in links. It counts the log's own rows, so it needs no second connection
 * while the transaction is open, and mail that is rolled back costs nothing.
 */
export async function requireAllowance(
  tx: Transaction,
  partnerId: string,
  template: EmailTemplate,
): Promise<void> {
  await advisoryLock(tx, `email ${partnerId} ${template}`);
  const now = Date.now();
  const nextToLapse = await tx.email.findFirst({
    where: { partnerId, template, createdAt: { gt: new Date(now - HOUR) } },
    orderBy: { createdAt: "desc" },
    skip: settings().MAIL_HOURLY_LIMIT - 1,
    select: { createdAt: true },
  });
  if (!nextToLapse) return;
  const retryAfter = Math.ceil((nextToLapse.createdAt.getTime() + HOUR - now) / 1000);
  const wait = retryAfter > 60 ? `${Math.ceil(retryAfter / 60)} minutes` : "a minute";
  throw new AppError("rate_limited", `Too many emails in the last hour. Try again in ${wait}.`, {
    details: { retryAfter },
  });
}
