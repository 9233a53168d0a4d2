import type { EmailMessage } from "@/lib/schemas/email";
import { seal, unseal } from "@/lib/server/infra/encryption";

const PURPOSE = "email message";

export function sealMessage(message: EmailMessage): string {
  return seal(PURPOSE, JSON.stringify(message));
}

/** Undefined once it has been wiped, or if `AUTH_SECRET` has changed. */
export function openMessage(sealed: string | null): EmailMessage | undefined {
  const json = sealed && unseal(PURPOSE, sealed);
  return json ? (JSON.parse(json) as EmailMessage) : undefined;
}
