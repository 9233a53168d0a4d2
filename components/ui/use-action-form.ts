import { zodResolver } from "@hookform/resolvers/zod";
import type { FormEvent } from "react";
import {
  type DefaultValues,
  type FieldError,
  type FieldValues,
  get,
  type Path,
  useForm,
  type UseFormRegisterReturn,
  type UseFormReturn,
} from "react-hook-form";
import type { z } from "zod";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";
import { isAppError } from "@/lib/validation/errors";
import { useHydrated } from "./use-hydrated";

interface Options<Values extends FieldValues, Result> {
  schema: z.ZodType<FieldValues, Values>;
  defaultValues: DefaultValues<Values>;
  action: (values: Values) => Promise<ActionResult<Result>>;
  onDone?: (result: Result) => void | Promise<void>;
}

export interface ActionForm<Values extends FieldValues> extends UseFormReturn<Values> {
  /** Spread on the `<form>`. */
  formProps: { onSubmit: (event: FormEvent) => void; method: "post"; noValidate: true };
  /** Spread on a text field: its registration and its error. */
  field: (name: Path<Values>) => UseFormRegisterReturn & { error?: string };
  /** A refusal that belongs to no field. */
  error?: string;
  /** Spread on the submit button. */
  submitProps: { type: "submit"; variant: "primary"; busy: boolean; disabled: boolean };
}

/** Shows a server's refusal at the fields that it names, or else on the form as a whole. */
function showRefusal<Values extends FieldValues>(
  form: Pick<UseFormReturn<Values>, "getValues" | "setError">,
  error: unknown,
): void {
  if (!isAppError(error)) throw error;
  const issues = error.issues.filter(({ path }) => get(form.getValues(), path) !== undefined);
  for (const { path, message } of issues) {
    form.setError(path as Path<Values>, { message }, { shouldFocus: true });
  }
  if (issues.length === 0) form.setError("root", { message: error.message });
}

/** A react-hook-form form that validates with the server's own schema, then calls its action. */
export function useActionForm<Values extends FieldValues, Result>(
  options: Options<Values, Result>,
): ActionForm<Values> {
  const { schema, defaultValues, action, onDone } = options;
  const resolver = zodResolver(schema, undefined, { raw: true });
  const form = useForm<Values>({ resolver, defaultValues });
  const { errors, isSubmitting } = form.formState;
  // Until then a submit would be the browser's own, which reloads the page and empties the form.
  const isHydrated = useHydrated();

  const onSubmit = form.handleSubmit(async (values) => {
    try {
      const result = await unwrap(action(values));
      await onDone?.(result);
    } catch (error) {
      showRefusal(form, error);
    }
  });
  return {
    ...form,
    formProps: { onSubmit, method: "post", noValidate: true },
    field: (name) => ({
      ...form.register(name),
      error: (get(errors, name) as FieldError | undefined)?.message,
    }),
    error: errors.root?.message,
    submitProps: { type: "submit", variant: "primary", busy: isSubmitting, disabled: !isHydrated },
  };
}
