"use client";

import { type ReactElement, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { DialogForm } from "@/components/ui/dialog-form";
import { SelectField } from "@/components/ui/field";
import { useActionForm } from "@/components/ui/use-action-form";
import { type DomainChanges, domainChangesSchema, type DomainSummary } from "@/lib/schemas/domains";
import type { ActionResult } from "@/lib/validation/action-result";

interface Props {
  domain: DomainSummary;
  themes: string[];
  action: (changes: DomainChanges) => Promise<ActionResult>;
}

export function ThemeDialog(props: Props): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      title={`Theme for ${props.domain.name}`}
      description="A domain with a theme of its own shows the same content in that theme's published look."
      trigger={<Button size="sm">Choose theme</Button>}
      open={open}
      onOpenChange={setOpen}
    >
      <ThemeForm {...props} onDone={() => setOpen(false)} />
    </Dialog>
  );
}

function ThemeForm(props: Props & { onDone: () => void }): ReactElement {
  const { domain, themes, action, onDone } = props;
  const form = useActionForm({
    schema: domainChangesSchema,
    defaultValues: { theme: domain.theme ?? "" },
    action: ({ theme }) => action({ theme: theme || null }),
    onDone,
  });
  return (
    <DialogForm form={form} submitLabel="Save">
      <SelectField label="Theme" {...form.field("theme")}>
        <option value="">
          {domain.primary ? "None: show the default theme" : "None: redirect to the primary domain"}
        </option>
        {themes.map((theme) => (
          <option key={theme}>{theme}</option>
        ))}
      </SelectField>
    </DialogForm>
  );
}
