"use client";

import { type ReactElement, useActionState } from "react";
import { href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { errorOf, type FormAction } from "./form-action";
import { TextInput } from "./text-input";

interface Props {
  portal: Pick<Portal, "base"> & { settings: { brand: { name: string } } };
  action: FormAction<{ email: string }>;
  /** The path to go on to after signing in. */
  next?: string;
}

export function SignInPanel({ portal, action, next = "/" }: Props): ReactElement {
  const [state, submit, isPending] = useActionState(action, undefined);
  if (state && "value" in state) {
    return (
      <div data-part="panel">
        <h1>Check your email</h1>
        <p role="status">
          If <strong>{state.value.email}</strong> may sign in here, a link is on its way. It works
          once.
        </p>
        <a
          data-part="button"
          data-variant="quiet"
          href={href(portal, `/sign-in?next=${encodeURIComponent(next)}`)}
        >
          Use another address
        </a>
      </div>
    );
  }
  return (
    <div data-part="panel">
      <h1>Sign in to {portal.settings.brand.name}</h1>
      <p>We will email you a link. There is no password to remember.</p>
      <form data-part="form" action={submit} noValidate>
        <input type="hidden" name="next" value={next} />
        <TextInput
          label="Email"
          name="email"
          type="email"
          autoComplete="email"
          defaultValue={state?.typed}
          error={errorOf(state)}
        />
        <button data-part="button" disabled={isPending}>
          {isPending ? "Sending…" : "Email me a link"}
        </button>
      </form>
    </div>
  );
}
