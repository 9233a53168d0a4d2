"use client";

import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import { profileSchema } from "@/lib/schemas/accounts";
import { partnerNameSchema } from "@/lib/schemas/partners";
import { studioNameSchema } from "@/lib/schemas/studio";
import type { ActionResult } from "@/lib/validation/action-result";

const SCHEMAS = { user: profileSchema, partner: partnerNameSchema, studio: studioNameSchema };

interface Props {
  of: keyof typeof SCHEMAS;
  name: string;
  hint: string;
  action: (values: { name: string }) => Promise<ActionResult>;
}

export function NameForm({ of, name, hint, action }: Props): ReactElement {
  const form = useActionForm({ schema: SCHEMAS[of], defaultValues: { name }, action });
  const typed = form.watch("name");
  const isSaved =
    form.formState.isSubmitSuccessful && SCHEMAS[of].safeParse({ name: typed }).data?.name === name;
  return (
    <form {...form.formProps} className="flex max-w-md flex-col gap-4">
      <TextField
        label="Name"
        hint={hint}
        autoComplete={of === "user" ? "name" : "off"}
        {...form.field("name")}
      />
      <Notice tone="error">{form.error}</Notice>
      <div className="flex items-center gap-3">
        <Button {...form.submitProps}>Save name</Button>
        <p role="status" className="text-sm text-text-muted">
          {isSaved && "Saved"}
        </p>
      </div>
    </form>
  );
}
