"use client";

import { UserPlus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { NoMailNotice } from "@/components/studio/no-mail-notice";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { DialogForm } from "@/components/ui/dialog-form";
import { TextField } from "@/components/ui/field";
import { useActionForm } from "@/components/ui/use-action-form";
import { invitationSchema, type NewInvitation } from "@/lib/schemas/accounts";
import type { ActionResult } from "@/lib/validation/action-result";
import { RoleField } from "./role-field";

const WORDING = {
  team: {
    title: "Invite someone",
    description: "They get a link by email, which works for 7 days.",
  },
  admins: {
    title: "Invite an admin",
    description:
      "Admins manage every partner and user. For a role in one partner, invite from its Team tab.",
  },
};

interface Props {
  to: keyof typeof WORDING;
  sendsMail: boolean;
  defaultRole?: NewInvitation["role"];
  action: (values: NewInvitation) => Promise<ActionResult>;
}

export function InviteDialog(props: Props): ReactElement {
  const [open, setOpen] = useState(false);
  const wording = WORDING[props.to];
  const trigger = (
    <Button variant="primary">
      <UserPlus /> {wording.title}
    </Button>
  );
  return (
    <Dialog {...wording} trigger={trigger} open={open} onOpenChange={setOpen}>
      <InviteForm {...props} onDone={() => setOpen(false)} />
    </Dialog>
  );
}

function InviteForm({
  to,
  sendsMail,
  defaultRole = "editor",
  action,
  onDone,
}: Props & { onDone: () => void }): ReactElement {
  const form = useActionForm({
    schema: invitationSchema,
    defaultValues: { email: "", role: defaultRole },
    action,
    onDone,
  });
  return (
    <DialogForm form={form} submitLabel="Send invitation">
      <TextField
        label="Email"
        inputMode="email"
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        {...form.field("email")}
      />
      {to === "team" && <RoleField {...form.register("role")} />}
      {!sendsMail && <NoMailNotice />}
    </DialogForm>
  );
}
