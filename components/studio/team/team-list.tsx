"use client";

import { LogOut, UserMinus } from "lucide-react";
import type { ReactElement } from "react";
import { Person } from "@/components/studio/person";
import { RowButton } from "@/components/studio/row-button";
import { useLeave } from "@/components/studio/use-leave";
import { Row, Rows } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import type { RoleChoice } from "@/lib/schemas/accounts";
import type { Teammate } from "@/lib/server/users/list-team";
import type { ActionResult } from "@/lib/validation/action-result";
import { RemoveAccessDialog } from "./remove-access-dialog";
import { RoleDialog } from "./role-dialog";
import { ROLE_LABELS } from "./role-field";

interface Props {
  team: Teammate[];
  userId: string;
  canManage: boolean;
  changeRole: (userId: string, values: RoleChoice, keepKeys: string[]) => Promise<ActionResult>;
  remove: (userId: string, keepKeys: string[]) => Promise<ActionResult>;
  leave: (keepKeys: string[]) => Promise<ActionResult>;
}

export function TeamList({
  team,
  userId,
  canManage,
  changeRole,
  remove,
  leave,
}: Props): ReactElement {
  const goHome = useLeave();
  return (
    <Rows>
      {team.map((person) => {
        const { id, name, email, role, keys } = person;
        return (
          <Row key={id}>
            <Person
              name={id === userId ? `${name} (you)` : name}
              badges={<Badge>{ROLE_LABELS[role]}</Badge>}
            >
              {email}
            </Person>
            {canManage && (
              <RoleDialog
                person={person}
                action={(values, keepKeys) => changeRole(id, values, keepKeys)}
              />
            )}
            {id === userId && (
              <RemoveAccessDialog
                trigger={<RowButton icon={LogOut} label="Leave" subject={email} />}
                title="Leave this team?"
                description="You will need a new invitation to come back."
                confirmLabel="Leave"
                keys={keys}
                action={async (keepKeys) => {
                  const result = await leave(keepKeys);
                  if (!("refusal" in result)) goHome();
                  return result;
                }}
              />
            )}
            {id !== userId && canManage && (
              <RemoveAccessDialog
                trigger={<RowButton icon={UserMinus} label="Remove" subject={email} />}
                title={`Remove ${name}?`}
                description="They lose access at once, and the invitations that they sent here are withdrawn. Their work stays."
                confirmLabel="Remove"
                keys={keys}
                action={(keepKeys) => remove(id, keepKeys)}
              />
            )}
          </Row>
        );
      })}
    </Rows>
  );
}
