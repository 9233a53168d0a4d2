import { Users } from "lucide-react";
import type { Metadata } from "next";
import type { ReactElement } from "react";
import { ListFilter } from "@/components/studio/list-filter";
import { isNarrowed, type ListPlace } from "@/components/studio/list-url";
import { AccessChoice } from "@/components/studio/members/access-choice";
import { InviteMembersDialog } from "@/components/studio/members/invite-members-dialog";
import { MemberList } from "@/components/studio/members/member-list";
import { NoMatches } from "@/components/studio/no-matches";
import { Pager } from "@/components/studio/pager";
import { EmptyState, Page, Section } from "@/components/ui/layout";
import { requirePartner } from "@/lib/server/auth/access";
import { settings } from "@/lib/server/infra/settings";
import { listMembers } from "@/lib/server/members/list-members";
import { loadAsUser } from "@/lib/server/web/page";
import { inviteMembersAction, removeMemberAction, setMemberAccessAction } from "./actions";

export const metadata: Metadata = { title: "Members" };

export default async function MembersPage(props: {
  params: Promise<{ partner: string }>;
  searchParams: Promise<ListPlace["query"]>;
}): Promise<ReactElement> {
  const { partner: slug } = await props.params;
  const place = { path: `/partners/${slug}/members`, query: await props.searchParams };
  const { role, inviteOnly } = await loadAsUser((actor) => requirePartner(actor, slug, "viewer"));
  const members = await loadAsUser((actor) => listMembers(actor, slug, place.query));
  const isEmpty = members.items.length === 0 && !isNarrowed(place);
  const isOwner = role === "owner";
  return (
    <Page
      title="Members"
      description="People who sign in to the portal by an emailed link, and can read its members-only pages."
      actions={
        isOwner && (
          <InviteMembersDialog
            sendsMail={Boolean(settings().SMTP_URL)}
            action={inviteMembersAction.bind(null, slug)}
          />
        )
      }
    >
      <Section
        title="Who can sign in"
        description={inviteOnly ? "Only the people listed below." : "Anyone with an email address."}
      >
        {isOwner && (
          <AccessChoice inviteOnly={inviteOnly} action={setMemberAccessAction.bind(null, slug)} />
        )}
      </Section>
      <Section title="People">
        {!isEmpty && (
          <ListFilter place={place} label="Search members" placeholder="Search by name or email" />
        )}
        {isEmpty ? (
          <EmptyState
            icon={Users}
            title="No members yet"
            description="People appear here once they are invited or sign in."
          />
        ) : members.items.length === 0 ? (
          <NoMatches place={place} />
        ) : (
          <MemberList
            members={members.items}
            remove={isOwner ? removeMemberAction.bind(null, slug) : undefined}
          />
        )}
        <Pager place={place} list={members} />
      </Section>
    </Page>
  );
}
