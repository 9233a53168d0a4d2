import type { ActionResult } from "@/lib/validation/action-result";

/** A server action for `useActionState`, with which a form works before or without JavaScript. */
export type FormAction<T = void> = (
  previous: FormState<T> | undefined,
  form: FormData,
) => Promise<FormState<T>>;

/** `typed` puts the visitor's text back in its field, which React empties after an action. */
export type FormState<T = void> = ActionResult<T> & { typed?: string };

export function errorOf(state: FormState<unknown> | undefined): string | undefined {
  if (!state || !("refusal" in state)) return undefined;
  return state.refusal.issues[0]?.message ?? state.refusal.message;
}
