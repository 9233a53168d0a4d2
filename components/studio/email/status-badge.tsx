import type { ReactElement } from "react";
import { Badge, type Tone } from "@/components/ui/notice";
import type { EmailStatus } from "@/lib/schemas/email";

export const STATUSES: Record<EmailStatus, { label: string; tone: Tone }> = {
  queued: { label: "Queued", tone: "info" },
  retrying: { label: "Retrying", tone: "warning" },
  sent: { label: "Sent", tone: "success" },
  failed: { label: "Failed", tone: "error" },
  outbox: { label: "In the outbox", tone: "info" },
};

export function StatusBadge({ status }: { status: EmailStatus }): ReactElement {
  return <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>;
}
