"use client";

import Link from "next/link";
import { useRouter } from "next/navigation";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import { type SignIn, signInSchema } from "@/lib/schemas/accounts";
import type { ActionResult } from "@/lib/validation/action-result";

interface Props {
  email?: string;
  /** The path to go on to. */
  next?: string;
  action: (values: SignIn) => Promise<ActionResult>;
}

export function SignInForm({ email, next = "/", action }: Props): ReactElement {
  const router = useRouter();
  const form = useActionForm({
    schema: signInSchema,
    defaultValues: email ? { email } : {},
    action,
    onDone: () => router.replace(next),
  });
  return (
    <form {...form.formProps} className="flex flex-col gap-4">
      <TextField label="Email" type="email" autoComplete="username" {...form.field("email")} />
      <TextField
        label="Password"
        type="password"
        autoComplete="current-password"
        hint={
          <Link
            href="/reset-password"
            prefetch={false}
            className="inline-block py-1 underline underline-offset-2 hover:text-text"
          >
            Forgot your password?
          </Link>
        }
        {...form.field("password")}
      />
      <Notice tone="error">{form.error}</Notice>
      <Button {...form.submitProps}>Sign in</Button>
    </form>
  );
}
