import { eraseSentMail } from "@/lib/server/audit/erase-address";
import { db } from "@/lib/server/infra/database";
import { deleteInBatches } from "@/lib/server/infra/delete-in-batches";
import { settings } from "@/lib/server/infra/settings";
import { daysAgo } from "@/lib/validation/days";
import { WAITING } from "./deliver-email";
import { SHORT_LIVED } from "./sealed-message";

/** However long the log is kept, a mail's text is not, and so no mail waits longer. */
const TEXT_KEPT_DAYS = 30;

export async function pruneEmails(): Promise<void> {
  await pruneLog();
  await eraseSentMail(db());
  // Its job is gone, as when a server is killed during the last try, so nothing else would end it.
  const lost = {
    status: { in: WAITING },
    isHeld: false,
    createdAt: { lt: daysAgo(2) },
    OR: [{ resumedAt: null }, { resumedAt: { lt: daysAgo(2) } }],
  };
  await db().email.updateMany({
    where: { ...lost, template: { in: SHORT_LIVED } },
    data: { sealedMessage: null },
  });
  await db().email.updateMany({
    where: lost,
    data: { status: "failed", cause: "It was still unsent after two days." },
  });
}

async function pruneLog(): Promise<void> {
  const old = { createdAt: { lt: daysAgo(TEXT_KEPT_DAYS) }, sealedMessage: { not: null } };
  await db().email.updateMany({
    where: { ...old, status: { in: WAITING } },
    data: { status: "failed", isHeld: false, cause: "It was still unsent after 30 days." },
  });
  await db().email.updateMany({ where: old, data: { sealedMessage: null } });

  const { MAIL_LOG_DAYS } = settings();
  if (MAIL_LOG_DAYS === Infinity) return;
  const where = { createdAt: { lt: daysAgo(MAIL_LOG_DAYS) }, status: { notIn: WAITING } };
  await deleteInBatches((limit) => db().email.deleteMany({ where, limit }));
}
