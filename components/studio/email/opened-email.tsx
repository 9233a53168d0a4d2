import type { ReactElement } from "react";
import { Moment } from "@/components/studio/moment";
import { CopyValue } from "@/components/ui/copy-value";
import { Card } from "@/components/ui/layout";
import type { OutboxEmail } from "@/lib/server/email/open-outbox-email";
import { formatBytes } from "@/lib/validation/uploads";
import { EmailFrame } from "./email-frame";
import { Facts } from "./facts";
import { StatusBadge } from "./status-badge";

export function OpenedEmail({ delivery, content }: OutboxEmail): ReactElement {
  const facts = {
    Subject: delivery.subject,
    To: delivery.to,
    From: delivery.from ?? content?.senderName,
    "Reply to": content?.replyTo,
    Partner: delivery.partner,
    Written: <Moment at={delivery.createdAt} />,
    By: delivery.queuedBy,
    Status: <StatusBadge status={delivery.status} />,
    Tries: delivery.attempts > 1 && delivery.attempts,
    Cause: delivery.cause,
    Attached: content?.attachments
      .map(({ filename, size }) => `${filename} (${formatBytes(size)})`)
      .join(", "),
    Link: content?.button && (
      <div className="-my-1.5">
        <CopyValue value={content.button.url} label="the link" />
      </div>
    ),
  };
  return (
    <Card className="divide-y overflow-hidden">
      <Facts facts={facts} />
      {content ? (
        <>
          <EmailFrame html={content.html} isLive />
          <details className="px-4 py-3 text-sm">
            <summary className="w-fit cursor-pointer py-0.5 font-medium">Plain text</summary>
            <pre className="mt-3 font-mono text-xs wrap-anywhere whitespace-pre-wrap">
              {content.text}
            </pre>
          </details>
        </>
      ) : (
        <p className="px-4 py-3 text-sm text-text-muted">
          {delivery.status === "outbox"
            ? "This email cannot be read, because the server's secret has changed."
            : "The text of an email that goes to a mail server is for its recipient alone."}
        </p>
      )}
    </Card>
  );
}
