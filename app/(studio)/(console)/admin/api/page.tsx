import type { Metadata } from "next";
import type { ReactElement } from "react";
import { KeysSection } from "@/components/studio/api/keys-section";
import { NewWebhookDialog } from "@/components/studio/api/new-webhook-dialog";
import { ReferenceLink } from "@/components/studio/api/reference-link";
import { WebhookList } from "@/components/studio/api/webhook-list";
import { Page, Section } from "@/components/ui/layout";
import { listApiKeys } from "@/lib/server/keys/list-api-keys";
import { loadAsUser } from "@/lib/server/web/page";
import { listWebhooks } from "@/lib/server/webhooks/find-webhooks";
import { createKeyAction, createWebhookAction, revokeKeyAction } from "./actions";

export const metadata: Metadata = { title: "API" };

export default async function ApiPage(props: {
  searchParams: Promise<{ cursor?: string }>;
}): Promise<ReactElement> {
  const { cursor } = await props.searchParams;
  const [keys, webhooks] = await loadAsUser((actor) =>
    Promise.all([listApiKeys(actor, null, cursor), listWebhooks(actor)]),
  );
  return (
    <Page
      title="API"
      description="Let your own systems manage partners, and hear when something changes."
      actions={<ReferenceLink />}
    >
      <KeysSection
        keys={keys}
        cursor={cursor}
        create={createKeyAction}
        revoke={revokeKeyAction}
        forEveryPartner
      />
      <Section
        title="Webhooks"
        description="Signed requests to your app when a theme is published, or a partner or domain changes."
        actions={<NewWebhookDialog action={createWebhookAction} />}
      >
        <WebhookList webhooks={webhooks} />
      </Section>
    </Page>
  );
}
