"use client";

import { Plus } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { WEBHOOK_EVENT_TYPES, type WebhookSettings } from "@/lib/schemas/webhooks";
import type { ActionResult } from "@/lib/validation/action-result";
import { SecretDialog } from "./secret-dialog";
import { WebhookForm } from "./webhook-form";

export function NewWebhookDialog(props: {
  action: (values: WebhookSettings) => Promise<ActionResult<{ secret: string }>>;
}): ReactElement {
  return (
    <SecretDialog
      noun="signing secret"
      title="New webhook"
      description="It hears about every partner."
      trigger={
        <Button>
          <Plus /> New webhook
        </Button>
      }
    >
      {(reveal) => (
        <WebhookForm
          defaultValues={{ url: "", events: WEBHOOK_EVENT_TYPES }}
          submitLabel="Add webhook"
          action={props.action}
          onDone={({ secret }) => reveal(secret)}
        />
      )}
    </SecretDialog>
  );
}
