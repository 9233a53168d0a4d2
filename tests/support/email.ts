import { afterAll, expect, vi } from "vitest";
import { queueEmail } from "@/lib/server/email/queue-email";
import { EMAIL_WORKERS } from "@/lib/server/email/workers";
import { db } from "@/lib/server/infra/database";
import { startWorkers } from "@/lib/server/infra/jobs";
import { settings } from "@/lib/server/infra/settings";
import { transaction } from "@/lib/server/infra/transaction";
import { startSmtp } from "./smtp";

/** For an integration test file: a mail server, and the workers that deliver to it. */
export async function startMail(smtpOptions = {}) {
  const smtp = await startSmtp(smtpOptions);
  Object.assign(settings(), smtp.env);
  // Without the schedules, which would run behind a test's back.
  const stopWorkers = await startWorkers(EMAIL_WORKERS.filter(({ cron }) => !cron));
  afterAll(() => stopWorkers().then(smtp.stop));
  return smtp;
}

export function queue(partnerId: string | null, to: string, message) {
  return transaction((tx) => queueEmail(tx, { partnerId, to, message }));
}

/** Waits until a mail's row has these values, and returns it. */
export function settled(id: string, values) {
  const check = async () => {
    const row = await db().email.findUniqueOrThrow({ where: { id } });
    expect(row).toMatchObject(values);
    return row;
  };
  return vi.waitFor(check, { timeout: 40_000 });
}
