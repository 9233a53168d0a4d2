"use client";

import { useRouter } from "next/navigation";
import { type ReactElement, useState } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Dialog, DialogButtons } from "@/components/ui/dialog";
import { Card } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import type { WebhookSettings } from "@/lib/schemas/webhooks";
import type { WebhookSummary } from "@/lib/server/webhooks/find-webhooks";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";
import { SecretDialog } from "./secret-dialog";
import { WebhookForm } from "./webhook-form";
import { WebhookHeading } from "./webhook-heading";

interface Props {
  webhook: WebhookSummary;
  update: (values: WebhookSettings) => Promise<ActionResult>;
  toggle: () => Promise<ActionResult>;
  replaceSecret: () => Promise<ActionResult<{ secret: string }>>;
  remove: () => Promise<ActionResult>;
}

export function WebhookControls({
  webhook,
  update,
  toggle,
  replaceSecret,
  remove,
}: Props): ReactElement {
  const { url, events, offReason } = webhook;
  const [isEditing, setEditing] = useState(false);
  const replacing = useTask();
  const router = useRouter();

  async function removeAndLeave(): Promise<ActionResult> {
    const result = await remove();
    if (!("refusal" in result)) router.replace("/admin/api");
    return result;
  }
  return (
    <Card className="flex flex-col gap-4 p-4">
      <div className="flex items-start gap-3 text-sm">
        <WebhookHeading webhook={webhook} />
      </div>
      <Notice tone="warning">
        {offReason && `${offReason} Nothing is sent or kept for it while it is off.`}
      </Notice>
      <div className="flex flex-wrap gap-2">
        <Dialog
          open={isEditing}
          onOpenChange={setEditing}
          title="Edit webhook"
          description="Its signing secret stays the same."
          trigger={<Button size="sm">Edit</Button>}
        >
          <WebhookForm
            defaultValues={{ url, events }}
            submitLabel="Save"
            action={update}
            onDone={() => setEditing(false)}
          />
        </Dialog>
        <ActionButton size="sm" action={toggle}>
          {offReason ? "Turn on" : "Turn off"}
        </ActionButton>
        <SecretDialog
          noun="signing secret"
          title="Replace the signing secret?"
          description="For 24 hours requests are signed with both, so that your app can switch without missing any."
          trigger={<Button size="sm">Replace secret</Button>}
        >
          {(reveal) => (
            <div className="flex flex-col gap-4">
              <Notice tone="error">{replacing.error}</Notice>
              <DialogButtons>
                <Button
                  variant="primary"
                  busy={replacing.busy}
                  onClick={() =>
                    replacing.run(async () => reveal((await unwrap(replaceSecret())).secret))
                  }
                >
                  Replace
                </Button>
              </DialogButtons>
            </div>
          )}
        </SecretDialog>
        <ConfirmDialog
          title="Delete this webhook?"
          description="Its log goes with it, and deliveries that are still waiting are dropped."
          confirmLabel="Delete webhook"
          action={removeAndLeave}
          trigger={<Button size="sm">Delete</Button>}
        />
      </div>
    </Card>
  );
}
