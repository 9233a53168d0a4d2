import type { ComponentProps, ReactElement, ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import { Button } from "./button";
import { DialogButtons } from "./dialog";
import { Notice } from "./notice";
import type { ActionForm } from "./use-action-form";

interface Props {
  form: Pick<ActionForm<FieldValues>, "formProps" | "error" | "submitProps">;
  submitLabel: string;
  submitProps?: ComponentProps<typeof Button>;
  children: ReactNode;
}

/** The form in a dialog: its fields, any refusal that belongs to none of them, and its buttons. */
export function DialogForm({ form, submitLabel, submitProps, children }: Props): ReactElement {
  return (
    <form {...form.formProps} className="flex flex-col gap-4">
      {children}
      <Notice tone="error">{form.error}</Notice>
      <DialogButtons>
        <Button {...form.submitProps} {...submitProps}>
          {submitLabel}
        </Button>
      </DialogButtons>
    </form>
  );
}
