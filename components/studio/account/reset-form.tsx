"use client";

import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import { type NewPassword, passwordSchema } from "@/lib/schemas/accounts";
import type { ActionResult } from "@/lib/validation/action-result";
import { NewPasswordField } from "./new-password-field";

export function ResetForm(props: {
  email: string;
  action: (values: NewPassword) => Promise<ActionResult>;
}): ReactElement {
  const form = useActionForm({ schema: passwordSchema, defaultValues: {}, action: props.action });
  return (
    <form {...form.formProps} className="flex flex-col gap-4">
      <NewPasswordField label="New password" email={props.email} {...form.field("password")} />
      <Notice tone="error">{form.error}</Notice>
      <Button {...form.submitProps}>Set password</Button>
    </form>
  );
}
