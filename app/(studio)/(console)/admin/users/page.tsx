import type { Metadata } from "next";
import type { ReactElement } from "react";
import { UserList } from "@/components/studio/admin/user-list";
import { ListFilter } from "@/components/studio/list-filter";
import type { ListPlace } from "@/components/studio/list-url";
import { NoMatches } from "@/components/studio/no-matches";
import { Pager } from "@/components/studio/pager";
import { InvitationList } from "@/components/studio/team/invitation-list";
import { InviteDialog } from "@/components/studio/team/invite-dialog";
import { Page, Section } from "@/components/ui/layout";
import { settings } from "@/lib/server/infra/settings";
import { listInvitations } from "@/lib/server/users/list-invitations";
import { listUsers } from "@/lib/server/users/list-users";
import { loadAsUser } from "@/lib/server/web/page";
import {
  deleteUserAction,
  inviteAdminAction,
  setAdminAction,
  withdrawAdminInvitationAction,
} from "./actions";

export const metadata: Metadata = { title: "Users" };

export default async function UsersPage(props: {
  searchParams: Promise<ListPlace["query"]>;
}): Promise<ReactElement> {
  const place = { path: "/admin/users", query: await props.searchParams };
  const [userId, users, invitations] = await loadAsUser((actor) =>
    Promise.all([actor.id, listUsers(actor, place.query), listInvitations(actor, null)]),
  );
  return (
    <Page
      title="Users"
      description="Everyone who can sign in to the studio."
      actions={
        <InviteDialog
          to="admins"
          sendsMail={Boolean(settings().SMTP_URL)}
          action={inviteAdminAction}
        />
      }
    >
      <InvitationList
        invitations={invitations}
        actions={{ invite: inviteAdminAction, withdraw: withdrawAdminInvitationAction }}
      />
      <Section title="Accounts">
        <ListFilter place={place} label="Search users" placeholder="Search by name or email" />
        {users.items.length > 0 ? (
          <UserList
            users={users.items}
            userId={userId}
            setAdmin={setAdminAction}
            remove={deleteUserAction}
          />
        ) : (
          <NoMatches place={place} />
        )}
        <Pager place={place} list={users} />
      </Section>
    </Page>
  );
}
