import type { EmailMessage, EmailTemplate } from "@/lib/schemas/email";
import { seal, unseal } from "@/lib/server/infra/encryption";
import { DAY_MS } from "@/lib/validation/days";

const PURPOSE = "email message";

export function sealMessage(message: EmailMessage): string {
  return seal(PURPOSE, JSON.stringify(message));
}

/** Undefined once it has been wiped, or if `AUTH_SECRET` has changed. */
export function openMessage(sealed: string | null): EmailMessage | undefined {
  const json = sealed && unseal(PURPOSE, sealed);
  return json ? (JSON.parse(json) as EmailMessage) : undefined;
}

/** Templates whose link lasts minutes. One that fails is wiped, since its reader asks for another. */
export const SHORT_LIVED: string[] = ["signIn", "passwordReset"] satisfies EmailTemplate[];

export function hasExpired(message: EmailMessage, writtenAt: Date): boolean {
  const age = Date.now() - writtenAt.getTime();
  if ("minutes" in message) return age > message.minutes * 60_000;
  return "days" in message && age > message.days * DAY_MS;
}
