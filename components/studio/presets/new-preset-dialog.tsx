"use client";

import { useRouter } from "next/navigation";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogButtons } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import type { ActionResult } from "@/lib/validation/action-result";
import { type PresetWording, presetWordingSchema } from "@/lib/validation/presets";

interface Props {
  trigger: ReactElement;
  title: string;
  description: string;
  name?: string;
  action: (wording: PresetWording) => Promise<ActionResult<{ slug: string }>>;
}

/** Names a preset that is made from scratch, another preset or a theme, then opens it. */
export function NewPresetDialog({ name = "", action, ...dialog }: Props): ReactElement {
  const router = useRouter();
  const form = useActionForm({
    schema: presetWordingSchema,
    defaultValues: { name, description: "" },
    action,
    onDone: ({ slug }) => router.push(`/admin/presets/${slug}`),
  });
  return (
    <Dialog {...dialog}>
      <form {...form.formProps} className="flex flex-col gap-4">
        <TextField label="Preset name" autoComplete="off" {...form.field("name")} />
        <TextField
          label="Description"
          hint="Partners read this in the gallery."
          {...form.field("description")}
        />
        <Notice tone="error">{form.error}</Notice>
        <DialogButtons>
          <Button {...form.submitProps}>Create preset</Button>
        </DialogButtons>
      </form>
    </Dialog>
  );
}
