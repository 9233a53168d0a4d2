import type { EmailMessage } from "@/lib/schemas/email";
import type { Email } from "@/lib/server/infra/generated/client";
import type { Mail } from "@/lib/server/infra/mailer";
import { brandImage } from "@/lib/server/portal/brand-images";
import { partnerLetterhead, studioLetterhead } from "./letterhead";
import { loadMailPortal } from "./load-mail-portal";
import { renderMessage } from "./render-message";
import type { Sender } from "./sending-domain/own-sender";
import type { Letterhead } from "./templates/letterhead";

/** Renders a queued mail once, and returns a function that addresses it from any sender. */
export async function composeMail(
  email: Email,
  message: EmailMessage,
): Promise<(sender: Sender) => Mail> {
  const { letterhead, attachments: inline = [] } = await letterheadFor(email);
  const files = message.template === "message" ? (message.attachments ?? []) : [];
  const attachments = [
    ...inline,
    ...files.map((file) => ({ ...file, content: Buffer.from(file.content, "base64") })),
  ];
  const { html, text, senderName, replyTo } = await renderMessage(letterhead, message);
  // Names and addresses go to the mailer apart, so a comma in a name cannot split a header.
  return ({ address, dkim }) => ({
    from: { name: senderName, address },
    to: { name: "", address: email.to },
    replyTo: replyTo ? { name: senderName, address: replyTo } : undefined,
    subject: email.subject,
    // The same on every try, so that a mailbox can drop a repeat.
    messageId: `<${email.id}@${address.split("@").at(-1)}>`,
    headers: { "Auto-Submitted": "auto-generated" },
    html,
    text,
    attachments,
    dkim,
  });
}

async function letterheadFor({
  partnerId,
  themeId,
  isTest,
}: Email): Promise<{ letterhead: Letterhead } & Pick<Mail, "attachments">> {
  if (!partnerId) return { letterhead: await studioLetterhead() };
  const portal = await loadMailPortal({ partnerId, themeId, isTest });
  const letterhead = partnerLetterhead(portal);
  if (!isTest || !letterhead.logoUrl) return { letterhead };
  // A draft's logo has no public address yet, so a test carries it along.
  const content = await brandImage(portal, "emailLogo");
  return {
    letterhead: { ...letterhead, logoUrl: "cid:logo" },
    attachments: [{ cid: "logo", filename: "logo.png", content }],
  };
}
