import type { Mode } from "@/lib/routing/mode";
import { queueEvent } from "@/lib/server/audit/queue-event";
import { queueEmail } from "@/lib/server/email/queue-email";
import { advisoryLock } from "@/lib/server/infra/database";
import { log } from "@/lib/server/infra/log";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError } from "@/lib/validation/errors";
import { findLink } from "./links";
import { partnerOpenTo, type Visit } from "./request-link";

export interface Redeemed {
  id: string;
  sessionEpoch: number;
  next: string;
}

/** Uses up a link. An account without a mode takes `deviceMode`, the one chosen while signed out. */
export async function redeemLink(
  visit: Visit,
  token: unknown,
  deviceMode?: Mode,
): Promise<Redeemed> {
  const { partnerId } = visit;
  const { member, next, isWelcomed } = await transaction(async (tx) => {
    const { hash, email, next, keyId } = (await findLink(partnerId, token, tx)) ?? refuse();
    await advisoryLock(tx, `member ${partnerId} ${email}`);
    const { count } = await tx.signInLink.deleteMany({ where: { hash } });
    if (count === 0 || !(await tx.partner.count({ where: partnerOpenTo(partnerId, email) })))
      refuse();

    const where = { partnerId_email: { partnerId, email } };
    const known = await tx.member.findUnique({ where });
    const update = { lastSignInAt: new Date(), mode: known?.mode ?? deviceMode };
    const member = await tx.member.upsert({
      where,
      update,
      create: { partnerId, email, ...update },
    });
    const isFirst = !known?.lastSignInAt;
    // Not in the audit log, which strangers could then fill by joining an open portal.
    const facts = { actor: email, member: { id: member.id, email } };
    if (isFirst) await queueEvent(tx, "member.joined", partnerId, facts);
    // Someone whom the operator's app sends over has an account there, and needs no welcome.
    return { member, next, isWelcomed: isFirst && !keyId };
  });
  if (isWelcomed) await welcome(visit, member.email);
  return { id: member.id, sessionEpoch: member.sessionEpoch, next };
}

/** Apart from the sign-in, which must not fail because the partner has sent too much mail. */
async function welcome({ partnerId, themeId, urlOf }: Visit, to: string): Promise<void> {
  const message = { template: "welcome", url: urlOf("/") } as const;
  await transaction((tx) => queueEmail(tx, { partnerId, themeId, to, message })).catch((err) =>
    log().warn({ err }, "A welcome email was not queued."),
  );
}

function refuse(): never {
  throw new AppError("unauthenticated", "This link has been used or has expired.");
}
