import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { settings } from "@/lib/server/infra/settings";
import { LINK_EXPIRED } from "./deliver-email";
import { RESENDABLE } from "./delivery";

export interface MailStatus {
  /** Null unless the last word from the mail server was a fault that stops all mail. */
  outage: { cause: string; cure: string; triedAt: Date } | null;
  /** How many mails ran out of tries during an outage, and can be sent again. */
  stranded: number;
}

export const STRANDED = { ...RESENDABLE, cure: { not: null } } as const;

/** Read from the log, so that every server gives the same answer and nothing needs clearing. */
export async function getMailStatus(actor: Actor): Promise<MailStatus> {
  requireAdmin(actor, "read");
  if (!settings().SMTP_URL) return { outage: null, stranded: 0 };
  const [last, stranded] = await Promise.all([
    db().email.findFirst({
      where: { triedAt: { not: null }, OR: [{ status: "sent" }, { cure: { not: null } }] },
      orderBy: { triedAt: "desc" },
      select: { cause: true, cure: true, triedAt: true },
    }),
    db().email.count({ where: STRANDED }),
  ]);
  const { cure, triedAt } = last ?? {};
  const cause = last?.cause?.replace(LINK_EXPIRED, "").trim();
  return { outage: cause && cure && triedAt ? { cause, cure, triedAt } : null, stranded };
}
