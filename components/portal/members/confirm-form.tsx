"use client";

import { type ReactElement, useActionState } from "react";
import { errorOf, type FormAction } from "./form-action";

export function ConfirmForm({
  token,
  label,
  action,
}: {
  token: string;
  label: string;
  action: FormAction;
}): ReactElement {
  const [state, submit, isPending] = useActionState(action, undefined);
  return (
    <form data-part="form" action={submit}>
      <input type="hidden" name="token" value={token} />
      {errorOf(state) && (
        <p data-part="field-error" role="alert">
          {errorOf(state)}
        </p>
      )}
      <button data-part="button" disabled={isPending}>
        {label}
      </button>
    </form>
  );
}
