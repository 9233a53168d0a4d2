"use client";

import { type ReactElement, useActionState } from "react";
import { errorOf, type FormAction } from "./form-action";
import { TextInput } from "./text-input";

interface Props {
  name: string;
  words: { label: string; save: string; saved: string };
  action: FormAction;
}

export function NameForm({ name, words, action }: Props): ReactElement {
  const [state, submit, isPending] = useActionState(action, undefined);
  const error = errorOf(state);
  return (
    <form data-part="form" action={submit}>
      <TextInput
        label={words.label}
        dir="auto"
        name="name"
        autoComplete="name"
        defaultValue={state?.typed ?? name}
        error={error}
      />
      {state && !error && !isPending && (
        <p data-part="notice" role="status">
          {words.saved}
        </p>
      )}
      <button data-part="button" disabled={isPending}>
        {words.save}
      </button>
    </form>
  );
}
