"use client";

import { Pencil } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useWatch } from "react-hook-form";
import { RowButton } from "@/components/studio/row-button";
import { Dialog } from "@/components/ui/dialog";
import { DialogForm } from "@/components/ui/dialog-form";
import { useActionForm } from "@/components/ui/use-action-form";
import { type RoleChoice, roleSchema } from "@/lib/schemas/accounts";
import type { Teammate } from "@/lib/server/users/list-team";
import type { ActionResult } from "@/lib/validation/action-result";
import { KeyChoice } from "./key-choice";
import { RoleField } from "./role-field";

interface Props {
  person: Teammate;
  action: (values: RoleChoice, keepKeys: string[]) => Promise<ActionResult>;
}

export function RoleDialog(props: Props): ReactElement {
  const [open, setOpen] = useState(false);
  const { name, email } = props.person;
  return (
    <Dialog
      title={`Change the role of ${name}`}
      description="It applies from their next click."
      trigger={<RowButton icon={Pencil} label="Change role" subject={email} />}
      open={open}
      onOpenChange={setOpen}
    >
      <RoleForm {...props} onDone={() => setOpen(false)} />
    </Dialog>
  );
}

function RoleForm({ person, action, onDone }: Props & { onDone: () => void }): ReactElement {
  const [kept, setKept] = useState<string[]>([]);
  const form = useActionForm({
    schema: roleSchema,
    defaultValues: { role: person.role },
    action: (values) => action(values, kept),
    onDone,
  });
  const role = useWatch({ control: form.control, name: "role" });
  return (
    <DialogForm form={form} submitLabel="Save role">
      <RoleField {...form.register("role")} />
      {person.role === "owner" && role !== "owner" && (
        <KeyChoice keys={person.keys} kept={kept} onChange={setKept} />
      )}
    </DialogForm>
  );
}
