import { Users } from "lucide-react";
import type { Metadata } from "next";
import type { ReactElement } from "react";
import { InvitationList } from "@/components/studio/team/invitation-list";
import { InviteDialog } from "@/components/studio/team/invite-dialog";
import { TeamList } from "@/components/studio/team/team-list";
import { EmptyState, Page } from "@/components/ui/layout";
import { requirePartner } from "@/lib/server/auth/access";
import { settings } from "@/lib/server/infra/settings";
import { listInvitations } from "@/lib/server/users/list-invitations";
import { listTeam } from "@/lib/server/users/list-team";
import { loadAsUser } from "@/lib/server/web/page";
import {
  changeRoleAction,
  inviteToTeamAction,
  leaveTeamAction,
  removeFromTeamAction,
  withdrawInvitationAction,
} from "./actions";

export const metadata: Metadata = { title: "Team" };

export default async function TeamPage(props: {
  params: Promise<{ partner: string }>;
}): Promise<ReactElement> {
  const { partner } = await props.params;
  const [{ id: userId, link }, { slug, role }, team, invitations] = await loadAsUser((actor) =>
    Promise.all([
      actor,
      requirePartner(actor, partner, "viewer"),
      listTeam(actor, partner),
      listInvitations(actor, partner),
    ]),
  );
  const canManage = role === "owner" && !link;
  const hasOwner = [...team, ...invitations.filter(({ expired }) => !expired)].some(
    (person) => person.role === "owner",
  );
  const invite = inviteToTeamAction.bind(null, slug);
  const withdraw = withdrawInvitationAction.bind(null, slug);
  return (
    <Page
      title="Team"
      description="The people who work on this partner in the studio."
      actions={
        canManage && (
          <InviteDialog
            to="team"
            defaultRole={hasOwner ? "editor" : "owner"}
            sendsMail={Boolean(settings().SMTP_URL)}
            action={invite}
          />
        )
      }
    >
      {team.length > 0 ? (
        <TeamList
          {...{ team, userId, canManage }}
          changeRole={changeRoleAction.bind(null, slug)}
          remove={removeFromTeamAction.bind(null, slug)}
          leave={leaveTeamAction.bind(null, slug)}
        />
      ) : (
        <EmptyState
          icon={Users}
          title="Nobody has joined yet"
          description="Invite an owner to hand the brand over. Until then, only admins can work on it."
        />
      )}
      <InvitationList
        invitations={invitations}
        actions={canManage ? { invite, withdraw } : undefined}
      />
    </Page>
  );
}
