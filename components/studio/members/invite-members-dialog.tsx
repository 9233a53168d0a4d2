"use client";

import { UserPlus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogButtons } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import type { ActionResult } from "@/lib/validation/action-result";
import { type MemberInvitations, memberInvitations } from "@/lib/validation/members";

export function InviteMembersDialog(props: {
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
      <form {...form.formProps} className="flex flex-col gap-4">
        <TextArea
          label="Email addresses"
          rows={5}
          hint="Paste up to 100, on separate lines or with commas."
          {...form.field("emails")}
        />
        <Notice tone="error">{form.error}</Notice>
        <DialogButtons>
          <Button {...form.submitProps}>Send invitations</Button>
        </DialogButtons>
      </form>
    </Dialog>
  );
}
