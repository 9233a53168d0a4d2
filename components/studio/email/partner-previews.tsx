"use client";

import { useRouter } from "next/navigation";
import type { ComponentProps, ReactElement } from "react";
import { EmailPreview } from "./email-preview";

/** The previews on a page that also shows the delivery log, where a test should appear. */
export function PartnerPreviews(props: ComponentProps<typeof EmailPreview>): ReactElement {
  return <EmailPreview {...props} onSent={useRouter().refresh} />;
}
