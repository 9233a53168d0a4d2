"use client";

import { Shield, ShieldOff, Trash2 } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { Person } from "@/components/studio/person";
import { RowButton } from "@/components/studio/row-button";
import { RemoveAccessDialog } from "@/components/studio/team/remove-access-dialog";
import { Row, Rows } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import type { ListedUser } from "@/lib/server/users/list-users";
import type { ActionResult } from "@/lib/validation/action-result";

interface Actions {
  setAdmin: (userId: string, isAdmin: boolean, keepKeys: string[]) => Promise<ActionResult>;
  remove: (userId: string, keepKeys: string[]) => Promise<ActionResult>;
}

/** Admins get no buttons on their own row, so that a slip cannot shut them out. */
export function UserList({
  users,
  userId,
  ...actions
}: Actions & { users: ListedUser[]; userId: string }): ReactElement {
  return (
    <Rows>
      {users.map((user) => (
        <Row key={user.id}>
          <Person
            name={user.id === userId ? `${user.name} (you)` : user.name}
            badges={user.isAdmin && <Badge>Admin</Badge>}
          >
            {user.email}
            <Memberships {...user} />
          </Person>
          {user.id !== userId && <UserButtons user={user} {...actions} />}
        </Row>
      ))}
    </Rows>
  );
}

function Memberships({ memberships, partnerCount }: ListedUser): ReactElement {
  const more = partnerCount - memberships.length;
  return (
    <p className="flex flex-wrap items-center gap-x-3 text-xs">
      {memberships.map(({ role, partner }) => (
        <Link
          key={partner.slug}
          href={`/partners/${partner.slug}/team`}
          prefetch={false}
          className="py-1 hover:text-text"
        >
          <bdi className="underline underline-offset-2">{partner.name}</bdi> ({role})
        </Link>
      ))}
      {more > 0 && `and ${more} more`}
    </p>
  );
}

function UserButtons({ user, setAdmin, remove }: Actions & { user: ListedUser }): ReactElement {
  const { id, name, email, isAdmin, keys } = user;
  const label = isAdmin ? "Remove admin" : "Make admin";
  return (
    <>
      <RemoveAccessDialog
        trigger={<RowButton icon={isAdmin ? ShieldOff : Shield} label={label} subject={email} />}
        title={isAdmin ? `Take the admin role from ${name}?` : `Make ${name} an admin?`}
        description={
          isAdmin
            ? `${email} keeps only their roles in partners' teams.`
            : `${email} will be able to change and delete every partner and user.`
        }
        confirmLabel={label}
        keys={isAdmin ? keys.filter(({ needsAdmin }) => needsAdmin) : []}
        showsReach
        action={(keepKeys) => setAdmin(id, !isAdmin, keepKeys)}
      />
      <RemoveAccessDialog
        trigger={<RowButton icon={Trash2} label="Delete" subject={email} />}
        title={`Delete the account of ${name}?`}
        description={`${email} is signed out and leaves every team. Their work stays under their name, and their address is erased from the logs.`}
        confirmLabel="Delete account"
        keys={keys}
        showsReach
        action={(keepKeys) => remove(id, keepKeys)}
      />
    </>
  );
}
