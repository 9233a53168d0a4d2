"use client";

import { Plus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { DialogForm } from "@/components/ui/dialog-form";
import { TextField } from "@/components/ui/field";
import { useActionForm } from "@/components/ui/use-action-form";
import { type NewDomain, newDomainSchema } from "@/lib/schemas/domains";
import type { ActionResult } from "@/lib/validation/action-result";

interface Props {
  action: (values: NewDomain) => Promise<ActionResult>;
}

export function AddDomainDialog({ action }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      title="Add a domain"
      description="Next you will see the DNS records to create. Nothing changes until they are found."
      open={open}
      onOpenChange={setOpen}
      trigger={
        <Button variant="primary">
          <Plus /> Add domain
        </Button>
      }
    >
      <AddDomainForm action={action} onDone={() => setOpen(false)} />
    </Dialog>
  );
}

function AddDomainForm({ action, onDone }: Props & { onDone: () => void }): ReactElement {
  const defaultValues = { hostname: "" };
  const form = useActionForm({ schema: newDomainSchema, defaultValues, action, onDone });
  return (
    <DialogForm form={form} submitLabel="Add domain">
      <TextField
        label="Domain"
        hint="Such as portal.example.com. A name with www is a domain of its own."
        inputMode="url"
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        {...form.field("hostname")}
      />
    </DialogForm>
  );
}
