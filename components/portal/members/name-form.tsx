"use client";

import { type ReactElement, useActionState } from "react";
import { errorOf, type FormAction } from "./form-action";
import { TextInput } from "./text-input";

export function NameForm({ name, action }: { name: string; action: FormAction }): ReactElement {
  const [state, submit, isPending] = useActionState(action, undefined);
  const error = errorOf(state);
  return (
    <form data-part="form" action={submit}>
      <TextInput
        label="Name"
        name="name"
        autoComplete="name"
        defaultValue={state?.typed ?? name}
        error={error}
      />
      {state && !error && !isPending && (
        <p data-part="notice" role="status">
          Saved.
        </p>
      )}
      <button data-part="button" disabled={isPending}>
        Save
      </button>
    </form>
  );
}
