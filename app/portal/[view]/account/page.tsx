import type { Metadata } from "next";
import type { ReactElement } from "react";
import { AccountPanel } from "@/components/portal/members/account-panel";
import { PortalPage } from "@/components/portal/portal-page";
import { translator } from "@/lib/i18n/translator";
import { requireMember } from "@/lib/server/members/current-member";
import { requestPortal } from "@/lib/server/portal/get-portal";
import { portalMetadata } from "@/lib/server/portal/metadata";
import { memberSignOutAction, renameMemberAction } from "./actions";

export async function generateMetadata(): Promise<Metadata> {
  const portal = await requestPortal();
  return portalMetadata(portal, { title: translator(portal)("accountHeading") });
}

export default async function Account(): Promise<ReactElement> {
  const member = await requireMember("/account");
  const portal = await requestPortal();
  return (
    <PortalPage portal={portal}>
      <AccountPanel
        portal={portal}
        member={member}
        rename={renameMemberAction}
        signOut={memberSignOutAction}
      />
    </PortalPage>
  );
}
