"use client";

import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import { type ExternalId, externalIdSchema } from "@/lib/schemas/partners";
import type { ActionResult } from "@/lib/validation/action-result";

interface Props {
  externalId: string | null;
  action: (values: ExternalId) => Promise<ActionResult>;
}

export function ExternalIdForm({ externalId, action }: Props): ReactElement {
  const defaultValues = { externalId: externalId ?? "" };
  const form = useActionForm({ schema: externalIdSchema, defaultValues, action });
  const typed = externalIdSchema.safeParse(form.watch()).data;
  const isSaved = form.formState.isSubmitSuccessful && typed?.externalId === externalId;
  return (
    <form {...form.formProps} className="flex max-w-md flex-col gap-4">
      <TextField
        label="External ID"
        hint="What your own systems call this partner. Your app and webhooks receive it."
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        {...form.field("externalId")}
      />
      <Notice tone="error">{form.error}</Notice>
      <div className="flex items-center gap-3">
        <Button {...form.submitProps}>Save ID</Button>
        <p role="status" className="text-sm text-text-muted">
          {isSaved && "Saved"}
        </p>
      </div>
    </form>
  );
}
