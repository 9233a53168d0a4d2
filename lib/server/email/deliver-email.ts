import { db } from "@/lib/server/infra/database";
import type { Email, EmailStatus } from "@/lib/server/infra/generated/client";
import { log } from "@/lib/server/infra/log";
import type { MailFailure } from "@/lib/server/infra/mail-failure";
import { sendMail } from "@/lib/server/infra/mailer";
import { settings } from "@/lib/server/infra/settings";
import { composeMail } from "./compose-mail";
import { holdIfSuspended } from "./held-mail";
import type { DeliveryJob } from "./queues";
import { hasExpired, openMessage, SHORT_LIVED } from "./sealed-message";
import { ownSender } from "./sending-domain/own-sender";

export const WAITING: EmailStatus[] = ["queued", "retrying"];
export const LINK_EXPIRED = "Its link expired before it could be sent.";

interface Outcome {
  status: EmailStatus;
  cause?: string;
  cure?: string;
  /** Present if the mail server was tried. */
  from?: string;
}

/** Makes one try and logs how it went. Throws to ask the queue for another. */
export async function deliverEmail(
  { id }: DeliveryJob,
  { isLast }: { isLast: boolean },
): Promise<void> {
  const where = { id, status: { in: WAITING } };
  const email = await db().email.findFirst({ where: { ...where, isHeld: false } });
  if (!email || (await holdIfSuspended(email))) return;

  const outcome = await attempt(email).catch((err: unknown): Outcome => {
    log().error({ err, email: id }, "An email could not be prepared.");
    return {
      status: "retrying",
      cause: "The email could not be prepared. The server's log says why.",
    };
  });
  const status = outcome.status === "retrying" && isLast ? "failed" : outcome.status;
  const isPastSending =
    (outcome.status === "failed" && !outcome.from) ||
    (status === "failed" && SHORT_LIVED.includes(email.template));
  await db().email.updateMany({
    where,
    data: {
      status,
      cause: outcome.cause ?? null,
      ...(outcome.from && { from: outcome.from, cure: outcome.cure ?? null, triedAt: new Date() }),
      attempts: { increment: 1 },
      ...(status === "sent" && { sentAt: new Date() }),
      ...((status === "sent" || isPastSending) && { sealedMessage: null }),
    },
  });
  if (outcome.cure) log().error({ reason: outcome.cause, cure: outcome.cure }, "Mail is held up.");
  if (status === "retrying") throw new Error(outcome.cause);
}

async function attempt(email: Email): Promise<Outcome> {
  const { SMTP_URL, MAIL_FROM } = settings();
  if (!SMTP_URL || !MAIL_FROM) return { status: "outbox" };
  const message = openMessage(email.sealedMessage);
  if (!message) {
    return { status: "failed", cause: "The server's secret changed while this email waited." };
  }
  if (hasExpired(message, email.createdAt)) {
    const cause = `${LINK_EXPIRED} ${email.cause ?? ""}`.trim();
    return { status: "failed", cause };
  }

  const addressed = await composeMail(email, message);
  const own = email.partnerId ? await ownSender(email.partnerId) : undefined;
  const sender = own ?? { address: MAIL_FROM };
  const failure = await sendMail(SMTP_URL, addressed(sender));
  if (!own || !failure?.mayBeSender) return outcomeOf(sender.address, failure);

  // Many providers relay only for domains registered with them. That must not lock members out.
  const outcome = outcomeOf(MAIL_FROM, await sendMail(SMTP_URL, addressed({ address: MAIL_FROM })));
  return {
    cause: `Sent from ${MAIL_FROM}, as ${own.address} was refused. ${failure.cause}`,
    ...outcome,
  };
}

function outcomeOf(from: string, failure?: MailFailure): Outcome {
  if (!failure) return { status: "sent", from };
  const { isPermanent, cause, cure } = failure;
  return { status: isPermanent ? "failed" : "retrying", cause, cure, from };
}
