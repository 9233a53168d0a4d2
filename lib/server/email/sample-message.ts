import { canonicalUrl } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import type { EmailMessage, EmailTemplate } from "@/lib/schemas/email";

/** A template filled in for previews and tests. Its link only opens the portal. */
export function sampleMessage(
  template: EmailTemplate,
  portal: Portal,
  inviter: string,
): EmailMessage {
  const url = canonicalUrl(portal, "/");
  const samples: Record<EmailTemplate, EmailMessage> = {
    signIn: { template: "signIn", url, minutes: 30 },
    invitation: { template: "invitation", url, inviter, to: "portal", days: 7 },
    passwordReset: { template: "passwordReset", url, minutes: 60 },
    welcome: { template: "welcome", url },
    message: {
      template: "message",
      subject: "Your monthly report is ready",
      text: "Hello,\n\nLast month's figures are in. The report stays in your account, so you can read it whenever suits you.",
      button: { label: "Read the report", url },
    },
  };
  return samples[template];
}
