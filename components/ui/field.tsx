import clsx from "clsx";
import { type ComponentProps, type ReactElement, type ReactNode, useId } from "react";

export const inputClass = clsx(
  "min-h-9 w-full min-w-0 rounded-md border border-input-border bg-surface px-3 text-base sm:text-sm",
  "placeholder:text-text-muted focus-visible:-outline-offset-1 disabled:opacity-60",
  "aria-invalid:border-error aria-invalid:outline-error [[readonly]]:border-border",
);

export interface FieldText {
  label: string;
  hint?: ReactNode;
  error?: string;
}

interface ControlProps {
  id: string;
  "aria-invalid": boolean;
  "aria-describedby"?: string;
}

/** A label, a control, and its hint or error, tied together for screen readers. */
export function Field(
  props: FieldText & { children: (control: ControlProps) => ReactNode },
): ReactElement {
  const { label, hint, error, children } = props;
  const id = useId();
  const noteId = error || hint ? `${id}-note` : undefined;
  return (
    <div className="flex min-w-0 flex-col gap-1.5">
      <label htmlFor={id} className="w-fit text-sm font-medium">
        {label}
      </label>
      {children({ id, "aria-invalid": Boolean(error), "aria-describedby": noteId })}
      {error ? (
        <p key="error" id={noteId} role="alert" className="text-xs text-error">
          {error}
        </p>
      ) : (
        hint && (
          <p id={noteId} className="text-xs text-text-muted">
            {hint}
          </p>
        )
      )}
    </div>
  );
}

export function TextField(props: FieldText & ComponentProps<"input">): ReactElement {
  const { label, hint, error, className, ...input } = props;
  return (
    <Field {...{ label, hint, error }}>
      {(control) => (
        <input dir="auto" {...input} {...control} className={clsx(inputClass, className)} />
      )}
    </Field>
  );
}

export function TextArea(props: FieldText & ComponentProps<"textarea">): ReactElement {
  const { label, hint, error, className, ...input } = props;
  return (
    <Field {...{ label, hint, error }}>
      {(control) => (
        <textarea
          rows={3}
          dir="auto"
          {...input}
          {...control}
          className={clsx(inputClass, "py-2", className)}
        />
      )}
    </Field>
  );
}

/** Native, because phones have better pickers than any that we could draw. */
export function SelectField(props: FieldText & ComponentProps<"select">): ReactElement {
  const { label, hint, error, className, ...select } = props;
  return (
    <Field {...{ label, hint, error }}>
      {(control) => (
        <select {...select} {...control} className={clsx(inputClass, "select-arrow", className)} />
      )}
    </Field>
  );
}

export function CheckField(
  props: Omit<FieldText, "error"> & ComponentProps<"input">,
): ReactElement {
  const { label, hint, ...input } = props;
  const id = useId();
  return (
    <div className="grid grid-cols-[auto_1fr] items-center gap-x-2.5 gap-y-0.5">
      <input
        type="checkbox"
        id={id}
        aria-describedby={hint ? `${id}-hint` : undefined}
        className="size-4 accent-primary"
        {...input}
      />
      <label htmlFor={id} className="w-fit py-0.5 text-sm font-medium">
        {label}
      </label>
      {hint && (
        <p id={`${id}-hint`} className="col-start-2 text-xs text-text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}
