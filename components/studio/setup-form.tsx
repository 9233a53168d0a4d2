"use client";

import { useRouter } from "next/navigation";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import { type NewAccount, newAccountSchema } from "@/lib/validation/accounts";
import type { ActionResult } from "@/lib/validation/action-result";

export function SetupForm(props: {
  action: (values: NewAccount) => Promise<ActionResult>;
}): ReactElement {
  const router = useRouter();
  const form = useActionForm({
    schema: newAccountSchema,
    defaultValues: {},
    action: props.action,
    onDone: () => router.replace("/"),
  });
  return (
    <form {...form.formProps} className="flex flex-col gap-4">
      <TextField label="Your name" autoComplete="name" {...form.field("name")} />
      <TextField label="Email" type="email" autoComplete="username" {...form.field("email")} />
      <TextField
        label="Password"
        type="password"
        autoComplete="new-password"
        hint="At least 10 characters."
        {...form.field("password")}
      />
      <Notice tone="error">{form.error}</Notice>
      <Button {...form.submitProps} className="mt-2">
        Create admin
      </Button>
    </form>
  );
}
