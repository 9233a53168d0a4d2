import { UserMinus } from "lucide-react";
import type { ReactElement } from "react";
import { Moment } from "@/components/studio/moment";
import { Person } from "@/components/studio/person";
import { RowButton } from "@/components/studio/row-button";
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
          <Person name={name || email} badges={!lastSignInAt && <Badge>Invited</Badge>}>
            {name && `${email} · `}
            {lastSignInAt ? (
              <>
                Last signed in <Moment at={lastSignInAt} dateOnly />
              </>
            ) : (
              "Has not signed in yet"
            )}
          </Person>
          {remove && (
            <ConfirmDialog
              title={`Remove ${email}?`}
              description="They are signed out at once, and their address is erased from the logs. While anyone can sign in, they can join again."
              confirmLabel="Remove"
              action={remove.bind(null, id)}
              trigger={<RowButton icon={UserMinus} label="Remove" subject={email} />}
            />
          )}
        </Row>
      ))}
    </Rows>
  );
}
