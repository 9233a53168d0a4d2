import type { EmailTemplate } from "@/lib/schemas/email";
import type { Queue } from "@/lib/server/infra/jobs";

/** A job holds only the row's id, so no address or link lies in the queue's tables. */
export interface DeliveryJob {
  id: string;
}

/** The wait doubles from 10 seconds, with jitter, so the last try is 3 to 6 hours after the first. */
const options = { retryLimit: 10, retryDelay: 10, retryBackoff: true, expireInSeconds: 300 };

/** Somebody is waiting for these, so they never stand behind a batch of messages. */
export const URGENT_MAIL: Queue<DeliveryJob> = { name: "email-urgent", options };
export const OTHER_MAIL: Queue<DeliveryJob> = { name: "email", options };

/** Anyone can ask for these in bulk, so members' links and password resets pass them. */
const NEWCOMERS_MAIL: Queue<DeliveryJob> = {
  ...URGENT_MAIL,
  options: { ...options, priority: -1 },
};

export function queueFor(template: EmailTemplate, isForMember = false): Queue<DeliveryJob> {
  if (template === "signIn") return isForMember ? URGENT_MAIL : NEWCOMERS_MAIL;
  return template === "passwordReset" ? URGENT_MAIL : OTHER_MAIL;
}
