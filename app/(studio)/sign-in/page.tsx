import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { EntryCard } from "@/components/studio/entry-card";
import { SignInForm } from "@/components/studio/sign-in-form";
import { currentUser } from "@/lib/server/auth/current-user";
import { hasAdmin } from "@/lib/server/users/setup";
import { signInAction } from "./actions";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(): Promise<ReactElement> {
  if (await currentUser()) redirect("/");
  if (!(await hasAdmin())) {
    return (
      <EntryCard
        title="Almost ready"
        description="There is no admin yet. Open the one-time link that the server printed when it started."
      />
    );
  }
  return (
    <EntryCard title="Sign in" description="Use your studio account.">
      <SignInForm action={signInAction} />
    </EntryCard>
  );
}
