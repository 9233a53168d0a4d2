import { ArrowLeft, Send } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { WebhookLog } from "@/components/studio/api/delivery-log";
import { WebhookControls } from "@/components/studio/api/webhook-controls";
import { Pager } from "@/components/studio/pager";
import { ActionButton } from "@/components/ui/action-button";
import { buttonClass } from "@/components/ui/button";
import { Page, Section } from "@/components/ui/layout";
import { loadAsUser } from "@/lib/server/web/page";
import { getWebhook } from "@/lib/server/webhooks/find-webhooks";
import { listWebhookDeliveries } from "@/lib/server/webhooks/list-deliveries";
import * as actions from "./actions";

export const metadata: Metadata = { title: "Webhook" };

export default async function WebhookPage(props: {
  params: Promise<{ id: string }>;
  searchParams: Promise<{ cursor?: string }>;
}): Promise<ReactElement> {
  const [{ id }, { cursor }] = [await props.params, await props.searchParams];
  const [webhook, deliveries] = await loadAsUser((actor) =>
    Promise.all([getWebhook(actor, id), listWebhookDeliveries(actor, id, cursor)]),
  );
  const isOn = webhook.offReason === null;
  return (
    <Page
      title="Webhook"
      actions={
        <Link href="/admin/api" className={buttonClass()}>
          <ArrowLeft /> All webhooks
        </Link>
      }
    >
      <WebhookControls
        webhook={webhook}
        update={actions.updateWebhookAction.bind(null, id)}
        toggle={actions.switchWebhookAction.bind(null, id, !isOn)}
        replaceSecret={actions.replaceSecretAction.bind(null, id)}
        remove={actions.deleteWebhookAction.bind(null, id)}
      />
      <Section
        title="Deliveries"
        description="The last 30 days. One that fails is tried again for a day or two."
        actions={
          isOn && (
            <ActionButton action={actions.sendTestEventAction.bind(null, id)}>
              <Send /> Send a test
            </ActionButton>
          )
        }
      >
        <WebhookLog
          deliveries={deliveries.items}
          resend={isOn ? actions.resendDeliveryAction.bind(null, id) : undefined}
        />
        <Pager place={{ path: "", query: { cursor } }} list={deliveries} />
      </Section>
    </Page>
  );
}
