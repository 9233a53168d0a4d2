import type { ReactElement } from "react";
import { Badge } from "@/components/ui/notice";
import { WEBHOOK_EVENT_TYPES } from "@/lib/schemas/webhooks";
import type { WebhookSummary } from "@/lib/server/webhooks/find-webhooks";

/** A webhook's address, events and state, for a flex row. */
export function WebhookHeading({ webhook }: { webhook: WebhookSummary }): ReactElement {
  const { url, events, offReason, isFailing } = webhook;
  const isAll = WEBHOOK_EVENT_TYPES.every((type) => events.includes(type));
  return (
    <>
      <div className="min-w-0 grow">
        <p className="font-medium wrap-anywhere">{url}</p>
        <p className="mt-0.5 text-text-muted">{isAll ? "Every event" : events.join(", ")}</p>
      </div>
      {offReason ? (
        <Badge>Off</Badge>
      ) : (
        <Badge tone={isFailing ? "error" : "success"}>{isFailing ? "Failing" : "On"}</Badge>
      )}
    </>
  );
}
