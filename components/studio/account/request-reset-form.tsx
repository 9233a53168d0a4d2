"use client";

import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import { type Address, addressSchema } from "@/lib/schemas/accounts";
import type { ActionResult } from "@/lib/validation/action-result";

interface Props {
  sendsMail: boolean;
  action: (values: Address) => Promise<ActionResult>;
}

export function RequestResetForm({ sendsMail, action }: Props): ReactElement {
  const form = useActionForm({ schema: addressSchema, defaultValues: {}, action });
  const outcome = sendsMail
    ? "If that address has an account with a password, a link is on its way. It works for an hour."
    : "This studio sends no email. If that address has an account, an admin can pass on its link from the outbox within the hour.";
  return (
    <form {...form.formProps} className="flex flex-col gap-4">
      <TextField label="Email" type="email" autoComplete="username" {...form.field("email")} />
      <Notice tone="error">{form.error}</Notice>
      <Notice tone="success">{form.formState.isSubmitSuccessful && outcome}</Notice>
      <Button {...form.submitProps}>Send link</Button>
    </form>
  );
}
