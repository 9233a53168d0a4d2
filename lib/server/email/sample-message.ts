import { translator } from "@/lib/i18n/translator";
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
  const t = translator(portal);
  const samples: Record<EmailTemplate, EmailMessage> = {
    signIn: { template: "signIn", url, minutes: 30 },
    invitation: { template: "invitation", url, inviter, to: "portal", days: 7 },
    passwordReset: { template: "passwordReset", url, minutes: 60 },
    welcome: { template: "welcome", url },
    message: {
      template: "message",
      subject: t("sampleSubject"),
      text: t("sampleText"),
      button: { label: t("sampleButton"), url },
    },
  };
  return samples[template];
}
