"use client";

import { type ReactElement, useActionState } from "react";
import { errorOf, type FormAction, type FormState } from "./form-action";
import { TextInput } from "./text-input";
import { WithEmail } from "./with-email";

export interface SignInFormProps {
  action: FormAction<{ email: string }>;
  /** For a preview of what follows sending. */
  initial?: FormState<{ email: string }>;
}

interface Props extends SignInFormProps {
  next: string;
  restartUrl: string;
  words: Record<"heading" | "text" | "email" | "send" | "sending", string> & {
    /** Why the visitor was sent here. */
    reason?: string;
    sent: { heading: string; text: string[]; restart: string };
  };
}

export function SignInForm({ action, initial, next, restartUrl, words }: Props): ReactElement {
  const [state, submit, isPending] = useActionState(action, initial);
  if (state && "value" in state) {
    return (
      <div data-part="panel">
        <h1>{words.sent.heading}</h1>
        <p role="status">
          <WithEmail parts={words.sent.text} email={state.value.email} />
        </p>
        <a data-part="button" data-variant="quiet" href={restartUrl}>
          {words.sent.restart}
        </a>
      </div>
    );
  }
  return (
    <div data-part="panel">
      <h1>{words.heading}</h1>
      {words.reason && <p data-part="notice">{words.reason}</p>}
      <p>{words.text}</p>
      <form data-part="form" action={submit} noValidate>
        <input type="hidden" name="next" value={next} />
        <TextInput
          label={words.email}
          name="email"
          type="email"
          dir="ltr"
          autoComplete="email"
          defaultValue={state?.typed}
          error={errorOf(state)}
        />
        <button data-part="button" disabled={isPending}>
          {isPending ? words.sending : words.send}
        </button>
      </form>
    </div>
  );
}
