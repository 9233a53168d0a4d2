import type { Metadata } from "next";
import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { RequestResetForm } from "@/components/studio/account/request-reset-form";
import { ResetForm } from "@/components/studio/account/reset-form";
import { EntryCard } from "@/components/studio/entry-card";
import { currentUser } from "@/lib/server/auth/current-user";
import { settings } from "@/lib/server/infra/settings";
import { readResetLink } from "@/lib/server/users/complete-password-reset";
import { completeResetAction, requestResetAction } from "./actions";

export const metadata: Metadata = { title: "Reset your password" };

export default async function ResetPasswordPage(props: {
  searchParams: Promise<{ token?: string }>;
}): Promise<ReactElement> {
  if (!settings().PASSWORD_SIGN_IN) redirect("/sign-in");
  const { token } = await props.searchParams;
  const email = token && (await readResetLink(token));
  if (token && email) {
    return (
      <EntryCard
        title="Choose a new password"
        description={`It signs ${email} out everywhere else.`}
      >
        <ResetForm email={email} action={completeResetAction.bind(null, token)} />
      </EntryCard>
    );
  }
  const user = await currentUser();
  if (token && user && !user.link) redirect("/");
  return (
    <EntryCard
      title={token ? "This link no longer works" : "Reset your password"}
      description={
        token
          ? "It has been used, or is over an hour old. Ask for a new one."
          : "Enter your address to get a link that sets a new one."
      }
    >
      <RequestResetForm sendsMail={Boolean(settings().SMTP_URL)} action={requestResetAction} />
      <Link
        href="/sign-in"
        className="self-center text-sm text-text-muted underline underline-offset-2 hover:text-text"
      >
        Back to sign-in
      </Link>
    </EntryCard>
  );
}
