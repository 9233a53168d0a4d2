"use client";

import { Plus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Button } from "@/components/ui/button";
import { DialogForm } from "@/components/ui/dialog-form";
import { CheckField, SelectField, TextField } from "@/components/ui/field";
import { useActionForm } from "@/components/ui/use-action-form";
import { type NewKey, newKeySchema } from "@/lib/schemas/api";
import type { ActionResult } from "@/lib/validation/action-result";
import { SecretDialog } from "./secret-dialog";

export interface NewKeyProps {
  create: (values: NewKey) => Promise<ActionResult<{ key: string }>>;
  /** On an admin's page, where a key is for every partner or for any one. */
  forEveryPartner?: boolean;
}

export function NewKeyDialog(props: NewKeyProps): ReactElement {
  return (
    <SecretDialog
      noun="key"
      title="New key"
      description="Give each program its own, so that one can be revoked without stopping the others."
      trigger={
        <Button variant="primary">
          <Plus /> New key
        </Button>
      }
    >
      {(reveal) => <KeyForm {...props} reveal={reveal} />}
    </SecretDialog>
  );
}

function KeyForm({
  create,
  forEveryPartner,
  reveal,
}: NewKeyProps & { reveal: (key: string) => void }): ReactElement {
  const [isForOne, setForOne] = useState(false);
  const form = useActionForm<NewKey, { key: string }>({
    schema: newKeySchema,
    defaultValues: { name: "", canWrite: false },
    action: create,
    onDone: ({ key }) => reveal(key),
  });

  function chooseReach(reach: string): void {
    setForOne(reach === "one");
    if (reach !== "one") form.unregister("partner");
  }
  return (
    <DialogForm form={form} submitLabel="Create key">
      <TextField
        label="Name"
        hint="The activity log shows it beside what the key does."
        autoComplete="off"
        {...form.field("name")}
      />
      {forEveryPartner && (
        <SelectField label="Reaches" onChange={(event) => chooseReach(event.target.value)}>
          <option value="every">Every partner</option>
          <option value="one">One partner</option>
        </SelectField>
      )}
      {isForOne && (
        <TextField
          label="Partner’s address"
          hint="The first part of its portal’s address, such as acme."
          autoComplete="off"
          autoCapitalize="none"
          {...form.field("partner")}
        />
      )}
      <CheckField
        label="Can make changes"
        hint="Such as publishing and sending email. Otherwise it can only read."
        {...form.register("canWrite")}
      />
    </DialogForm>
  );
}
