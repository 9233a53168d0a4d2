import { db } from "@/lib/server/infra/database";
import { WAITING } from "./deliver-email";

const KEPT_DAYS = 30;

function daysAgo(days: number): Date {
  return new Date(Date.now() - days * 86_400_000);
}

export async function pruneEmails(): Promise<void> {
  await db().email.deleteMany({ where: { createdAt: { lt: daysAgo(KEPT_DAYS) } } });
  // Its job is gone, as when a server is killed during the last try, so nothing else would end it.
  await db().email.updateMany({
    where: {
      status: { in: WAITING },
      isHeld: false,
      createdAt: { lt: daysAgo(2) },
      OR: [{ resumedAt: null }, { resumedAt: { lt: daysAgo(2) } }],
    },
    data: { status: "failed", sealedMessage: null, cause: "It was still unsent after two days." },
  });
}
