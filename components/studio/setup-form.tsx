"use client";

import { useRouter } from "next/navigation";
import type { ReactElement } from "react";
import { z } from "zod";
import { Button } from "@/components/ui/button";
import { CheckField, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import { newAccountSchema } from "@/lib/schemas/accounts";
import type { ActionResult } from "@/lib/validation/action-result";

const schema = newAccountSchema.extend({ withDemo: z.boolean() });

export type SetupValues = z.input<typeof schema>;

export function SetupForm(props: {
  action: (values: SetupValues) => Promise<ActionResult>;
}): ReactElement {
  const router = useRouter();
  const form = useActionForm({
    schema,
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
      <CheckField
        label="Add four demo partners"
        hint="Fictional brands with finished portals, to look around in."
        {...form.register("withDemo")}
      />
      <Notice tone="error">{form.error}</Notice>
      <Button {...form.submitProps} className="mt-2">
        Create admin
      </Button>
    </form>
  );
}
