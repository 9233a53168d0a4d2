import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { queueEmail } from "@/lib/server/email/queue-email";
import { db } from "@/lib/server/infra/database";
import type { Prisma } from "@/lib/server/infra/generated/client";
import { log } from "@/lib/server/infra/log";
import { consumeRateLimit, networkOf, type RateLimit } from "@/lib/server/infra/rate-limit";
import { transaction } from "@/lib/server/infra/transaction";
import { isAppError, parseInput } from "@/lib/validation/errors";
import { emailAddress } from "@/lib/validation/text";
import { createLink, dropExpiredLinks } from "./links";

const LINK_MINUTES = 30;
/** Longer than queueing a mail takes, so that the time to answer does not tell who got one. */
const ANSWER_MS = 200;
const WINDOW = { seconds: 15 * 60, what: "requests for a sign-in link" };
const BY_ADDRESS: RateLimit = { ...WINDOW, name: "link-address", times: 60 };
const BY_EMAIL: RateLimit = { ...WINDOW, name: "link-email", times: 5 };

/** The portal that a visitor is on. */
export interface Visit {
  partnerId: string;
  themeId?: string;
  urlOf: (path: string) => string;
}

/** Emails a sign-in link. The answer is the same whether or not one is sent, and to whom. */
export async function requestLink(
  visit: Visit,
  input: { email: unknown; next?: unknown },
  clientAddress: string,
): Promise<{ email: string }> {
  const { email } = parseInput(z.object({ email: emailAddress }), input);
  await consumeRateLimit(BY_ADDRESS, `${visit.partnerId} ${networkOf(clientAddress)}`);
  await consumeRateLimit(BY_EMAIL, `${visit.partnerId} ${email}`);
  await dropExpiredLinks(visit.partnerId);
  await Promise.all([sendLink(visit, email, input.next), sleep(ANSWER_MS)]);
  return { email };
}

async function sendLink(visit: Visit, email: string, next: unknown): Promise<void> {
  const { partnerId, themeId, urlOf } = visit;
  if (!(await db().partner.count({ where: partnerOpenTo(partnerId, email) }))) return;
  const isForMember = (await db().member.count({ where: { partnerId, email } })) > 0;
  try {
    await transaction(async (tx) => {
      const path = await createLink(tx, { partnerId, email, next, minutes: LINK_MINUTES });
      const message = { template: "signIn", url: urlOf(path), minutes: LINK_MINUTES } as const;
      await queueEmail(tx, { partnerId, themeId, to: email, message, isForMember });
    });
  } catch (error) {
    // Only newcomers meet the allowance, so passing its refusal on would tell them from members.
    if (!isAppError(error) || error.code !== "rate_limited") throw error;
    log().warn({ partnerId }, "A newcomer got no sign-in link: MAIL_HOURLY_LIMIT is reached.");
  }
}

/** Matches the partner if its portal is open to this address. */
export function partnerOpenTo(id: string, email: string): Prisma.PartnerWhereInput {
  return { id, OR: [{ inviteOnly: false }, { members: { some: { email } } }] };
}
