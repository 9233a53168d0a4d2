import type { EmailMessage } from "@/lib/schemas/email";
import type { Letterhead } from "./templates/letterhead";
import { plainText } from "./templates/plain-text";
import type { EmailScheme } from "./templates/styles";
import { inLanguageOf, wordingOf } from "./templates/wording";

export interface RenderedEmail {
  subject: string;
  html: string;
  text: string;
  senderName: string;
  replyTo: string | null;
}

export async function renderMessage(
  stationery: Letterhead,
  message: EmailMessage,
  scheme: EmailScheme = "auto",
): Promise<RenderedEmail> {
  // React Email is large, and a server should not wait for it in order to start.
  const [{ render }, { BrandedEmail }] = await Promise.all([
    import("@react-email/render"),
    import("./templates/branded-email"),
  ]);
  const letterhead = inLanguageOf(message, stationery);
  const { brand, email, links } = letterhead.settings;
  const wording = wordingOf(message, letterhead);
  return {
    subject: wording.subject,
    html: await render(<BrandedEmail {...{ letterhead, wording, scheme }} />),
    text: plainText(letterhead, wording),
    senderName: email.senderName || brand.name,
    replyTo: email.replyTo ?? /^mailto:([^?]+)/.exec(links.support)?.[1] ?? null,
  };
}
