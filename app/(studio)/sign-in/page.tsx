import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { signOutAction } from "@/app/(studio)/(console)/actions";
import { WithSingleSignOn } from "@/components/studio/account/single-sign-on";
import { EntryCard } from "@/components/studio/entry-card";
import { SignInForm } from "@/components/studio/sign-in-form";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { currentUser } from "@/lib/server/auth/current-user";
import { hasLinkCookie } from "@/lib/server/auth/session-cookie";
import { singleSignOn } from "@/lib/server/users/oidc";
import { hasAdmin } from "@/lib/server/users/setup";
import { isFramed } from "@/lib/server/web/is-framed";
import { signInAction } from "./actions";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(props: {
  searchParams: Promise<{ error?: string }>;
}): Promise<ReactElement> {
  const [user, inFrame] = [await currentUser(), await isFramed()];
  if (user && (user.link || !inFrame)) redirect("/");
  if (inFrame || (await hasLinkCookie())) {
    return (
      <EntryCard
        title="Your session has ended"
        description="Go back to where you opened the editor, and open it again."
      >
        {!inFrame && (
          <form action={signOutAction} className="grid">
            <Button type="submit">Use a studio account instead</Button>
          </form>
        )}
      </EntryCard>
    );
  }
  if (!(await hasAdmin())) {
    return (
      <EntryCard
        title="Almost ready"
        description="There is no admin yet. Open the one-time link that the server printed when it started."
      />
    );
  }
  const { error } = await props.searchParams;
  const failure =
    error === "AccessDenied"
      ? "That account has no access here. It needs a verified email address that has been invited."
      : "Single sign-on did not finish. Try again; if it keeps failing, the server’s log says why.";
  return (
    <EntryCard title="Sign in" description="Use your studio account.">
      <Notice tone="error">{error && failure}</Notice>
      <WithSingleSignOn provider={singleSignOn()}>
        <SignInForm action={signInAction} />
      </WithSingleSignOn>
    </EntryCard>
  );
}
