import { type ComponentProps, type ReactElement, useId } from "react";

export function TextInput(
  props: { label: string; error?: string } & ComponentProps<"input">,
): ReactElement {
  const { label, error, ...input } = props;
  const id = useId();
  return (
    <div data-part="field">
      <label htmlFor={id}>{label}</label>
      <input
        {...input}
        id={id}
        data-part="input"
        aria-invalid={Boolean(error)}
        aria-describedby={error && `${id}-error`}
      />
      {error && (
        <p id={`${id}-error`} data-part="field-error" role="alert">
          {error}
        </p>
      )}
    </div>
  );
}
