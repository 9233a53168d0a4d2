import type { ReactElement } from "react";
import { DialogForm } from "@/components/ui/dialog-form";
import { CheckField, TextField } from "@/components/ui/field";
import { useActionForm } from "@/components/ui/use-action-form";
import {
  WEBHOOK_EVENT_TYPES,
  WEBHOOK_EVENTS,
  webhookSchema,
  type WebhookSettings,
} from "@/lib/schemas/webhooks";
import type { ActionResult } from "@/lib/validation/action-result";

interface Props<Result> {
  defaultValues: WebhookSettings;
  submitLabel: string;
  action: (values: WebhookSettings) => Promise<ActionResult<Result>>;
  onDone: (result: Result) => void;
}

export function WebhookForm<Result>({ submitLabel, ...options }: Props<Result>): ReactElement {
  const form = useActionForm({ schema: webhookSchema, ...options });
  const { error, ...events } = form.field("events");
  return (
    <DialogForm form={form} submitLabel={submitLabel}>
      <TextField
        label="Address"
        inputMode="url"
        autoComplete="off"
        autoCapitalize="none"
        hint="Where your app takes the POST requests."
        {...form.field("url")}
      />
      <fieldset className="flex flex-col gap-1">
        <legend className="mb-1.5 text-sm font-medium">Send when</legend>
        <div className="flex flex-col gap-1 [&_label]:font-normal">
          {WEBHOOK_EVENT_TYPES.map((type) => (
            <CheckField key={type} label={WEBHOOK_EVENTS[type]} value={type} {...events} />
          ))}
        </div>
        {error && (
          <p role="alert" className="text-xs text-error">
            {error}
          </p>
        )}
      </fieldset>
    </DialogForm>
  );
}
