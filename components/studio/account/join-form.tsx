"use client";

import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import { type Join, joinSchema } from "@/lib/schemas/accounts";
import type { ActionResult } from "@/lib/validation/action-result";
import { NewPasswordField } from "./new-password-field";

export function JoinForm(props: {
  email: string;
  action: (values: Join) => Promise<ActionResult>;
}): ReactElement {
  const form = useActionForm({ schema: joinSchema, defaultValues: {}, action: props.action });
  return (
    <form {...form.formProps} className="flex flex-col gap-4">
      <TextField label="Your name" autoComplete="name" {...form.field("name")} />
      <NewPasswordField label="Password" email={props.email} {...form.field("password")} />
      <Notice tone="error">{form.error}</Notice>
      <Button {...form.submitProps} className="mt-2">
        Create account
      </Button>
    </form>
  );
}
