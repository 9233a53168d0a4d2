import type { Letterhead } from "@/components/email/letterhead";
import { plainText } from "@/components/email/plain-text";
import type { EmailScheme } from "@/components/email/styles";
import { wordingOf } from "@/components/email/wording";
import type { EmailMessage } from "@/lib/validation/email";

export interface RenderedEmail {
  subject: string;
  html: string;
  text: string;
  senderName: string;
  replyTo: string | null;
}

export async function renderMessage(
  letterhead: Letterhead,
  message: EmailMessage,
  scheme: EmailScheme = "auto",
): Promise<RenderedEmail> {
  // React Email is large, and a server should not wait for it in order to start.
  const [{ render }, { BrandedEmail }] = await Promise.all([
    import("@react-email/render"),
    import("@/components/email/branded-email"),
  ]);
  const { brand, email, links } = letterhead.settings;
  const wording = wordingOf(message, brand.name);
  return {
    subject: wording.subject,
    html: await render(<BrandedEmail {...{ letterhead, wording, scheme }} />),
    text: plainText(letterhead, wording),
    senderName: email.senderName || brand.name,
    replyTo: email.replyTo ?? /^mailto:(.+)/.exec(links.support)?.[1] ?? null,
  };
}
