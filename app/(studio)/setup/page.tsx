import type { Metadata } from "next";
import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { EntryCard } from "@/components/studio/entry-card";
import { SetupForm } from "@/components/studio/setup-form";
import { buttonClass } from "@/components/ui/button";
import { currentUser } from "@/lib/server/auth/current-user";
import { settings } from "@/lib/server/infra/settings";
import { isSetupOpen } from "@/lib/server/users/setup";
import { completeSetupAction } from "./actions";

export const metadata: Metadata = { title: "Set up" };

export default async function SetupPage(props: {
  searchParams: Promise<{ token?: string }>;
}): Promise<ReactElement> {
  if (await currentUser()) redirect("/");
  const { token = "" } = await props.searchParams;
  if (!(await isSetupOpen(token))) {
    return (
      <EntryCard
        title="This link no longer works"
        description="It has been used, or is more than a day old. Until there is an admin, each start of the server prints a new one."
      >
        <Link href="/sign-in" className={buttonClass({ variant: "primary" })}>
          Go to sign-in
        </Link>
      </EntryCard>
    );
  }
  const { PASSWORD_SIGN_IN, OIDC_NAME } = settings();
  return (
    <EntryCard title="Create the first admin" description="Admins manage every partner.">
      <SetupForm
        onlyProvider={PASSWORD_SIGN_IN ? undefined : OIDC_NAME}
        action={completeSetupAction.bind(null, token)}
      />
    </EntryCard>
  );
}
