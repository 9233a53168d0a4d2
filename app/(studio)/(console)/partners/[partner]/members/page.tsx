import { Users } from "lucide-react";
import type { Metadata } from "next";
import Form from "next/form";
import Link from "next/link";
import type { ReactElement } from "react";
import { AccessChoice } from "@/components/studio/members/access-choice";
import { InviteMembersDialog } from "@/components/studio/members/invite-members-dialog";
import { MemberList } from "@/components/studio/members/member-list";
import { buttonClass } from "@/components/ui/button";
import { inputClass } from "@/components/ui/field";
import { EmptyState, Page, Section } from "@/components/ui/layout";
import { requirePartner } from "@/lib/server/auth/access";
import { listMembers } from "@/lib/server/members/list-members";
import { loadAsUser } from "@/lib/server/web/page";
import { inviteMembersAction, removeMemberAction, setMemberAccessAction } from "./actions";

export const metadata: Metadata = { title: "Members" };

export default async function MembersPage(props: {
  params: Promise<{ partner: string }>;
  searchParams: Promise<{ search?: string; after?: string }>;
}): Promise<ReactElement> {
  const [{ partner: slug }, { search = "", after }] = [
    await props.params,
    await props.searchParams,
  ];
  const { role, inviteOnly } = await loadAsUser((actor) => requirePartner(actor, slug, "viewer"));
  const { members, next } = await loadAsUser((actor) =>
    listMembers(actor, slug, { search, after }),
  );
  const isOwner = role === "owner";
  return (
    <Page
      title="Members"
      description="People who sign in to the portal by an emailed link, and can read its members-only pages."
      actions={isOwner && <InviteMembersDialog action={inviteMembersAction.bind(null, slug)} />}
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
        {(search || members.length > 0) && (
          <Form action="" role="search">
            <input
              type="search"
              name="search"
              defaultValue={search}
              aria-label="Search members"
              placeholder="Search by name or email"
              className={inputClass}
            />
          </Form>
        )}
        {members.length > 0 ? (
          <MemberList
            members={members}
            remove={isOwner ? removeMemberAction.bind(null, slug) : undefined}
          />
        ) : (
          <EmptyState
            icon={Users}
            title={search ? "Nobody matches" : "No members yet"}
            description={
              search
                ? "Try a part of a name or an address."
                : "People appear here once they are invited or sign in."
            }
          />
        )}
        {next && (
          <Link
            href={`?${new URLSearchParams({ search, after: next })}`}
            className={`${buttonClass()} self-end`}
          >
            Next page
          </Link>
        )}
      </Section>
    </Page>
  );
}
