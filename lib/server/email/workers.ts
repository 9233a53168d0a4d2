import type { Worker } from "@/lib/server/infra/jobs";
import { deliverEmail } from "./deliver-email";
import { HELD_MAIL, releaseHeldMail } from "./held-mail";
import { pruneEmails } from "./prune-emails";
import { OTHER_MAIL, URGENT_MAIL } from "./queues";
import { recheckSendingDomains } from "./sending-domain/recheck-sending-domains";

export const EMAIL_WORKERS: Worker[] = [
  { queue: URGENT_MAIL, handle: deliverEmail, concurrency: 2 },
  { queue: OTHER_MAIL, handle: deliverEmail, concurrency: 2 },
  { queue: HELD_MAIL, handle: releaseHeldMail },
  { queue: { name: "email-prune" }, handle: pruneEmails, cron: "17 * * * *" },
  {
    queue: { name: "sending-domain-checks", options: { expireInSeconds: 280, retryLimit: 0 } },
    handle: recheckSendingDomains,
    cron: "*/5 * * * *",
  },
];
