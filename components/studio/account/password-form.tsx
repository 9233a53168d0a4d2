"use client";

import { type ReactElement, useState } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import { type PasswordChange, passwordChangeSchema } from "@/lib/schemas/accounts";
import type { ActionResult } from "@/lib/validation/action-result";
import { NewPasswordField } from "./new-password-field";

export function PasswordForm(props: {
  email: string;
  action: (values: PasswordChange) => Promise<ActionResult>;
}): ReactElement {
  const [isChanged, setChanged] = useState(false);
  const form = useActionForm({
    schema: passwordChangeSchema,
    defaultValues: {},
    action: props.action,
    onDone: (): void => {
      form.reset();
      setChanged(true);
    },
  });
  return (
    <form
      {...form.formProps}
      onChange={() => setChanged(false)}
      className="flex max-w-md flex-col gap-4"
    >
      <TextField
        label="Current password"
        type="password"
        autoComplete="current-password"
        {...form.field("current")}
      />
      <NewPasswordField label="New password" email={props.email} {...form.field("password")} />
      <Notice tone="error">{form.error}</Notice>
      <Notice tone="success">
        {isChanged && "Password changed. You are signed out everywhere else."}
      </Notice>
      <Button {...form.submitProps} className="self-start">
        Change password
      </Button>
    </form>
  );
}
