import type { Metadata } from "next";
import type { ReactElement } from "react";
import { NameForm } from "@/components/portal/members/name-form";
import { PortalPage } from "@/components/portal/portal-page";
import { requireMember } from "@/lib/server/members/current-member";
import { requestPortal } from "@/lib/server/portal/get-portal";
import { portalMetadata } from "@/lib/server/portal/metadata";
import { memberSignOutAction, renameMemberAction } from "./actions";

export async function generateMetadata(): Promise<Metadata> {
  return portalMetadata(await requestPortal(), { title: "Your account" });
}

export default async function Account(): Promise<ReactElement> {
  const { name, email } = await requireMember("/account");
  return (
    <PortalPage portal={await requestPortal()}>
      <div data-part="panel">
        <h1>Your account</h1>
        <p>
          Signed in as <strong>{email}</strong>.
        </p>
        <NameForm name={name} action={renameMemberAction} />
        <form
          action={memberSignOutAction}
          className="flex flex-wrap gap-3 border-t pt-5 text-sm *:grow"
        >
          <button data-part="button" data-variant="quiet">
            Sign out
          </button>
          <button data-part="button" data-variant="quiet" name="everywhere" value="yes">
            Sign out everywhere
          </button>
        </form>
      </div>
    </PortalPage>
  );
}
