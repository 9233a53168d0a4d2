import { ChevronRight, Webhook } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { EmptyState, Rows } from "@/components/ui/layout";
import type { WebhookSummary } from "@/lib/server/webhooks/find-webhooks";
import { WebhookHeading } from "./webhook-heading";

export function WebhookList({ webhooks }: { webhooks: WebhookSummary[] }): ReactElement {
  if (webhooks.length === 0) {
    return (
      <EmptyState
        icon={Webhook}
        title="No webhooks"
        description="Add one to clear a cache or update your records without asking for changes."
      />
    );
  }
  return (
    <Rows>
      {webhooks.map((webhook) => (
        <li key={webhook.id} className="first:*:rounded-t-lg last:*:rounded-b-lg">
          <Link
            href={`/admin/api/webhooks/${webhook.id}`}
            className="flex items-center gap-3 px-4 py-3 text-sm hover:bg-surface-hover"
          >
            <WebhookHeading webhook={webhook} />
            <ChevronRight className="size-4 shrink-0 text-text-muted" aria-hidden />
          </Link>
        </li>
      ))}
    </Rows>
  );
}
