import type { Metadata } from "next";
import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { signInAction } from "@/app/(studio)/sign-in/actions";
import { AcceptForm } from "@/components/studio/account/accept-form";
import { JoinForm } from "@/components/studio/account/join-form";
import { WithSingleSignOn } from "@/components/studio/account/single-sign-on";
import { EntryCard } from "@/components/studio/entry-card";
import { SignInForm } from "@/components/studio/sign-in-form";
import { buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { isolate } from "@/lib/i18n/direction";
import { DEFAULT_THEME } from "@/lib/routing/site";
import { currentUser } from "@/lib/server/auth/current-user";
import { singleSignOn } from "@/lib/server/users/oidc";
import { readInvitation } from "@/lib/server/users/read-invitation";
import { acceptInvitationAction, joinAction } from "./actions";

export const metadata: Metadata = { title: "Invitation" };

/** Opening the link changes nothing, since mail scanners open links too. */
export default async function JoinPage(props: {
  searchParams: Promise<{ token?: string }>;
}): Promise<ReactElement> {
  const token = String((await props.searchParams).token);
  const [user, invitation] = await Promise.all([currentUser(), readInvitation(token)]);
  const isInvitee = user !== undefined && !user.link && user.email === invitation?.email;
  if (isInvitee && invitation.accepted) {
    redirect(
      invitation.partner ? `/partners/${invitation.partner.slug}/themes/${DEFAULT_THEME}` : "/",
    );
  }
  if (!invitation || invitation.accepted || invitation.expired) return <ClosedInvitation />;

  const { email, role, invitedBy, partner, hasAccount } = invitation;
  const here = `/join?${new URLSearchParams({ token })}`;
  const offer = `${isolate(invitedBy)} invited ${email} as ${role === "viewer" ? "a" : "an"} ${role}.`;
  return (
    <EntryCard
      title={partner ? `Join ${isolate(partner.name)}` : "Join the studio"}
      description={hasAccount && !isInvitee ? `${offer} Sign in to that account to accept.` : offer}
    >
      {isInvitee ? (
        <AcceptForm action={acceptInvitationAction.bind(null, token)} />
      ) : (
        <>
          <Notice>
            {user && `You are signed in as ${user.email}. Going on switches accounts.`}
          </Notice>
          <WithSingleSignOn provider={singleSignOn(here)}>
            {hasAccount ? (
              <SignInForm email={email} next={here} action={signInAction} />
            ) : (
              <JoinForm email={email} action={joinAction.bind(null, token)} />
            )}
          </WithSingleSignOn>
        </>
      )}
    </EntryCard>
  );
}

function ClosedInvitation(): ReactElement {
  return (
    <EntryCard
      title="This invitation is no longer open"
      description="It has been used, withdrawn or replaced, or it has expired. If you have not joined yet, ask for a new one."
    >
      <Link href="/" className={buttonClass({ variant: "primary" })}>
        Go to the studio
      </Link>
    </EntryCard>
  );
}
