import { type ReactElement, useState } from "react";
import { Dialog } from "@/components/ui/dialog";
import { DialogForm } from "@/components/ui/dialog-form";
import { TextField } from "@/components/ui/field";
import { useActionForm } from "@/components/ui/use-action-form";
import { type PresetWording, presetWordingSchema } from "@/lib/schemas/presets";
import type { ActionResult } from "@/lib/validation/action-result";

export interface WordingProps<Result> {
  trigger: ReactElement;
  title: string;
  description: string;
  wording?: PresetWording;
  action: (wording: PresetWording) => Promise<ActionResult<Result>>;
}

export function PresetWordingDialog<Result>(
  props: WordingProps<Result> & { submitLabel: string; onDone?: (result: Result) => void },
): ReactElement {
  const { wording, action, submitLabel, onDone, ...dialog } = props;
  const [open, setOpen] = useState(false);
  const form = useActionForm({
    schema: presetWordingSchema,
    defaultValues: { name: wording?.name ?? "", description: wording?.description ?? "" },
    action,
    onDone: onDone ?? (() => setOpen(false)),
  });
  return (
    <Dialog {...dialog} open={open} onOpenChange={setOpen}>
      <DialogForm form={form} submitLabel={submitLabel}>
        <TextField label="Preset name" autoComplete="off" {...form.field("name")} />
        <TextField
          label="Description"
          hint="Partners read this in the gallery."
          {...form.field("description")}
        />
      </DialogForm>
    </Dialog>
  );
}
