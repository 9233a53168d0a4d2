import type { ReactElement } from "react";
import { Dialog } from "@/components/ui/dialog";
import { DialogForm } from "@/components/ui/dialog-form";
import { TextField } from "@/components/ui/field";
import { useActionForm } from "@/components/ui/use-action-form";
import { themeNameSchema } from "@/lib/schemas/themes";
import type { ActionResult } from "@/lib/validation/action-result";

interface Props {
  trigger: ReactElement;
  title: string;
  description: string;
  name: string;
  action: (values: { name: string }) => Promise<ActionResult<{ name: string }>>;
  onDone: (result: { name: string }) => void;
}

/** Asks for a name: for a new theme, a copy, or a rename. */
export function ThemeNameDialog({ name, action, onDone, ...dialog }: Props): ReactElement {
  const form = useActionForm({ schema: themeNameSchema, defaultValues: { name }, action, onDone });
  return (
    <Dialog {...dialog}>
      <DialogForm form={form} submitLabel="Save">
        <TextField
          label="Theme name"
          autoComplete="off"
          hint="It appears in URLs, so “Spring Sale” becomes spring-sale."
          {...form.field("name")}
        />
      </DialogForm>
    </Dialog>
  );
}
