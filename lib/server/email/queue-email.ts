import { DEFAULT_LANGUAGE } from "@/lib/i18n/language";
import type { EmailMessage } from "@/lib/schemas/email";
import type { Transaction } from "@/lib/server/infra/database";
import { enqueue } from "@/lib/server/infra/jobs";
import { settings } from "@/lib/server/infra/settings";
import { getStudio } from "@/lib/server/studio/get-studio";
import { requireAllowance } from "./allowance";
import { findMailTheme, type MailBrand } from "./find-mail-theme";
import { queueFor } from "./queues";
import { sealMessage } from "./sealed-message";
import { wordingOf } from "./templates/wording";

export type { EmailMessage };

export interface OutgoingEmail extends MailBrand {
  to: string;
  message: EmailMessage;
  /** For the delivery log: the user or key that wrote it. */
  queuedBy?: string;
  /**
   * A sign-in link that a member asked for. Strangers can use up any allowance that it shares with
   * theirs, so it has none, and the caller limits it for each address instead.
   */
  isForMember?: boolean;
}

/**
 * The one way that mail leaves: it is sent if and only if the transaction commits. The caller has
 * already decided who may send it. Throws `rate_limited` past the partner's hourly allowance.
 */
export async function queueEmail(tx: Transaction, email: OutgoingEmail): Promise<{ id: string }> {
  const { partnerId, isTest, to, message, queuedBy, isForMember } = email;
  const theme = partnerId ? await findMailTheme(tx, { ...email, partnerId }) : undefined;
  if (partnerId && !isForMember) await requireAllowance(tx, partnerId, message.template);

  const { language = DEFAULT_LANGUAGE, wording } = theme?.document ?? {};
  const name = theme?.brandName ?? (await getStudio(tx)).name;
  const { subject } = wordingOf(message, {
    settings: { language, wording, brand: { name } },
    compiledWording: theme?.compiledWording,
  });
  const status = settings().SMTP_URL ? "queued" : "outbox";
  const { id } = await tx.email.create({
    data: {
      partnerId,
      themeId: theme?.themeId,
      isTest,
      to,
      queuedBy,
      status,
      template: message.template,
      subject: isTest ? `Test: ${subject}` : subject,
      sealedMessage: sealMessage(message),
    },
    select: { id: true },
  });
  if (status === "queued") await enqueue(tx, queueFor(message.template, isForMember), { id });
  return { id };
}
