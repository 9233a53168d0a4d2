"use client";

import { UserPlus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { NoMailNotice } from "@/components/studio/no-mail-notice";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { DialogForm } from "@/components/ui/dialog-form";
import { TextArea } from "@/components/ui/field";
import { useActionForm } from "@/components/ui/use-action-form";
import { type MemberInvitations, memberInvitations } from "@/lib/schemas/members";
import type { ActionResult } from "@/lib/validation/action-result";

export function InviteMembersDialog(props: {
  sendsMail: boolean;
  action: (values: MemberInvitations) => Promise<ActionResult<unknown>>;
}): ReactElement {
  const [open, setOpen] = useState(false);
  const form = useActionForm({
    schema: memberInvitations,
    defaultValues: { emails: "" },
    action: props.action,
    onDone() {
      setOpen(false);
      form.reset();
    },
  });
  return (
    <Dialog
      open={open}
      onOpenChange={setOpen}
      title="Invite members"
      description="Each gets an email in your brand, with a link that signs them in to the portal."
      trigger={
        <Button variant="primary">
          <UserPlus /> Invite members
        </Button>
      }
    >
      <DialogForm form={form} submitLabel="Send invitations">
        <TextArea
          label="Email addresses"
          rows={5}
          hint="Paste up to 100, on separate lines or with commas."
          {...form.field("emails")}
        />
        {!props.sendsMail && <NoMailNotice />}
      </DialogForm>
    </Dialog>
  );
}
