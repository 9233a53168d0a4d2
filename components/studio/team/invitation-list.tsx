"use client";

import { Send, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Moment } from "@/components/studio/moment";
import { Person } from "@/components/studio/person";
import { RowButton } from "@/components/studio/row-button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Row, Rows, Section } from "@/components/ui/layout";
import { Badge, Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import type { NewInvitation } from "@/lib/schemas/accounts";
import type { PendingInvitation } from "@/lib/server/users/list-invitations";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";
import { ROLE_LABELS } from "./role-field";

interface Props {
  invitations: PendingInvitation[];
  /** Absent for someone who may only look. */
  actions?: {
    invite: (values: NewInvitation) => Promise<ActionResult>;
    withdraw: (id: string) => Promise<ActionResult>;
  };
}

export function InvitationList({ invitations, actions }: Props): ReactElement | null {
  const task = useTask();
  const [resent, setResent] = useState("");
  if (invitations.length === 0) return null;

  async function resend({ email, role }: PendingInvitation): Promise<void> {
    if (!actions) return;
    setResent(email);
    await task.run(() => unwrap(actions.invite({ email, role } as NewInvitation)));
  }

  return (
    <Section title="Invitations">
      <Rows>
        {invitations.map((invitation) => {
          const { id, email, role, invitedBy, expiresAt, expired } = invitation;
          const badges = (
            <>
              <Badge>{ROLE_LABELS[role]}</Badge>
              {expired && <Badge tone="warning">Expired</Badge>}
            </>
          );
          return (
            <Row key={email}>
              <Person name={email} badges={badges}>
                From <bdi>{invitedBy}</bdi>, until <Moment at={expiresAt} dateOnly />
              </Person>
              {actions && (
                <>
                  <RowButton
                    icon={Send}
                    label="Send again"
                    subject={email}
                    busy={task.busy && resent === email}
                    onClick={() => resend(invitation)}
                  />
                  <ConfirmDialog
                    trigger={<RowButton icon={X} label="Withdraw" subject={email} />}
                    title="Withdraw this invitation?"
                    description={`The link that was sent to ${email} stops working.`}
                    confirmLabel="Withdraw"
                    action={() => actions.withdraw(id)}
                  />
                </>
              )}
            </Row>
          );
        })}
      </Rows>
      <Notice tone={task.error ? "error" : "success"}>
        {task.error ??
          (resent && !task.busy && `Sent a new link to ${resent}. The old one no longer works.`)}
      </Notice>
    </Section>
  );
}
