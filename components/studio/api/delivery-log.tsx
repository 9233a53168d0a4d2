"use client";

import { ChevronRight, Inbox } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactElement, useEffect } from "react";
import { Moment } from "@/components/studio/moment";
import { ActionButton } from "@/components/ui/action-button";
import { EmptyState, Rows } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import type { WebhookDelivery } from "@/lib/server/webhooks/list-deliveries";
import type { ActionResult } from "@/lib/validation/action-result";

const STATUSES = {
  queued: { label: "Queued", tone: "info" },
  retrying: { label: "Will retry", tone: "warning" },
  delivered: { label: "Delivered", tone: "success" },
  failed: { label: "Failed", tone: "error" },
} as const;

interface Props {
  deliveries: WebhookDelivery[];
  /** Absent while the webhook is off. */
  resend?: (id: string) => Promise<ActionResult>;
}

/** Reloads the log while a try is due, so that its outcome appears by itself. */
function useOutcomes(deliveries: WebhookDelivery[]): void {
  const router = useRouter();
  const has = (wanted: string): boolean => deliveries.some(({ status }) => status === wanted);
  const everyMs = has("queued") ? 1000 : has("retrying") ? 10_000 : undefined;
  useEffect(() => {
    if (!everyMs) return;
    const timer = setInterval(() => document.hidden || router.refresh(), everyMs);
    return () => clearInterval(timer);
  }, [everyMs, router]);
}

export function WebhookLog({ deliveries, resend }: Props): ReactElement {
  useOutcomes(deliveries);
  if (deliveries.length === 0) {
    return (
      <EmptyState
        icon={Inbox}
        title="Nothing sent yet"
        description="Each event appears here with its body, and how your app answered."
      />
    );
  }
  return (
    <Rows>
      {deliveries.map(({ id, type, body, status, attempts, outcome, triedAt, createdAt }) => (
        <li key={id}>
          <details className="group text-sm">
            <summary className="flex items-center gap-3 rounded-lg px-4 py-3">
              <ChevronRight
                className="size-4 shrink-0 text-text-muted group-open:rotate-90"
                aria-hidden
              />
              <span className="min-w-0 grow">
                <span className="block font-mono text-xs font-medium">{type}</span>
                <span className="mt-0.5 block text-text-muted">
                  <Moment at={createdAt} />
                  {outcome && ` · ${outcome}`}
                </span>
              </span>
              <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>
            </summary>
            <div className="flex flex-col gap-3 px-4 pb-4 sm:pl-11">
              <pre className="rounded-md border bg-background-alt p-3 font-mono text-xs wrap-anywhere whitespace-pre-wrap">
                {`webhook-id: ${id}\n\n${JSON.stringify(JSON.parse(body), null, 2)}`}
              </pre>
              {triedAt && (
                <div className="flex flex-wrap items-center justify-between gap-2">
                  <p className="text-text-muted">
                    {attempts === 1 ? "Tried once, on " : `Tried ${attempts} times, last on `}
                    <Moment at={triedAt} />
                  </p>
                  {resend && (
                    <ActionButton size="sm" action={() => resend(id)}>
                      Send again
                    </ActionButton>
                  )}
                </div>
              )}
            </div>
          </details>
        </li>
      ))}
    </Rows>
  );
}
