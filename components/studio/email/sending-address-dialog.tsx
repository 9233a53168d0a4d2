"use client";

import { type ReactElement, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { DialogForm } from "@/components/ui/dialog-form";
import { TextField } from "@/components/ui/field";
import { useActionForm } from "@/components/ui/use-action-form";
import { type SendingAddress, sendingAddressSchema } from "@/lib/schemas/email";
import type { ActionResult } from "@/lib/validation/action-result";

interface Props {
  /** The present address, if there is one. */
  address?: string;
  action: (values: SendingAddress) => Promise<ActionResult<unknown>>;
}

export function SendingAddressDialog({ address = "", action }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      open={open}
      onOpenChange={setOpen}
      title="Send from your own domain"
      description={
        address
          ? "Another address in the same domain works at once. Another domain needs new DNS records."
          : "Next you add records at your DNS provider, to show that the domain is yours."
      }
      trigger={<Button>{address ? "Change" : "Use your own domain"}</Button>}
    >
      <AddressForm address={address} action={action} onDone={() => setOpen(false)} />
    </Dialog>
  );
}

function AddressForm({ address, action, onDone }: Props & { onDone: () => void }): ReactElement {
  const form = useActionForm({
    schema: sendingAddressSchema,
    defaultValues: { address },
    action,
    onDone,
  });
  return (
    <DialogForm form={form} submitLabel="Save">
      <TextField
        label="Address to send from"
        inputMode="email"
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        hint="Such as hello@example.com. Bounces arrive there, so choose one that you read."
        {...form.field("address")}
      />
    </DialogForm>
  );
}
