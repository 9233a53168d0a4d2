import type { ComponentProps, ReactElement } from "react";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { EmailPreview } from "@/components/studio/email/email-preview";
import { type Section, sectionOf } from "@/lib/i18n/messages";
import type { EmailTemplate } from "@/lib/schemas/email";

const TEMPLATES: Partial<Record<Section, EmailTemplate>> = {
  invitationMail: "invitation",
  welcomeMail: "welcome",
  resetMail: "passwordReset",
};

/** The mail preview, opened on the template that is being reworded. */
export function RewordedEmail(props: ComponentProps<typeof EmailPreview>): ReactElement {
  const { message } = useWorkbench();
  const template = message && TEMPLATES[sectionOf(message)];
  return <EmailPreview key={template} initialTemplate={template} {...props} />;
}
