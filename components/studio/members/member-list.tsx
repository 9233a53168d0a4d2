import { Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Row, Rows } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import type { ListedMember } from "@/lib/server/members/list-members";
import type { ActionResult } from "@/lib/validation/action-result";

interface Props {
  members: ListedMember[];
  /** Absent for someone who may not remove members. */
  remove?: (id: string) => Promise<ActionResult>;
}

export function MemberList({ members, remove }: Props): ReactElement {
  return (
    <Rows>
      {members.map(({ id, email, name, lastSignInAt }) => (
        <Row key={id}>
          <div className="min-w-0 grow *:truncate">
            <p className="font-medium">{name || email}</p>
            {name && <p className="text-text-muted">{email}</p>}
          </div>
          {lastSignInAt ? <Badge tone="success">Joined</Badge> : <Badge>Invited</Badge>}
          {remove && (
            <ConfirmDialog
              title={`Remove ${email}?`}
              description="They are signed out at once. While anyone can sign in, they can join again."
              confirmLabel="Remove"
              action={remove.bind(null, id)}
              trigger={
                <Button variant="ghost" size="icon" aria-label={`Remove ${email}`}>
                  <Trash2 />
                </Button>
              }
            />
          )}
        </Row>
      ))}
    </Rows>
  );
}
