import type { Metadata } from "next";
import type { ReactElement } from "react";
import { PasswordForm } from "@/components/studio/account/password-form";
import { NameForm } from "@/components/studio/name-form";
import { Card, Page, Section } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { getAccount } from "@/lib/server/users/get-account";
import { loadAsUser } from "@/lib/server/web/page";
import { changePasswordAction, updateProfileAction } from "./actions";

export const metadata: Metadata = { title: "Your account" };

export default async function AccountPage(): Promise<ReactElement> {
  const { name, email, hasPassword } = await loadAsUser(getAccount);
  return (
    <Page title="Your account" description={<span className="wrap-anywhere">{email}</span>}>
      <Section title="Profile">
        <Card className="p-4 sm:p-6">
          <NameForm
            of="user"
            name={name}
            hint="How your teams and the history of changes show you."
            action={updateProfileAction}
          />
        </Card>
      </Section>
      <Section
        title="Password"
        description={hasPassword && "A new one signs you out on every other device."}
      >
        {hasPassword ? (
          <Card className="p-4 sm:p-6">
            <PasswordForm email={email} action={changePasswordAction} />
          </Card>
        ) : (
          <Notice>You use single sign-on, so you have no password here.</Notice>
        )}
      </Section>
    </Page>
  );
}
