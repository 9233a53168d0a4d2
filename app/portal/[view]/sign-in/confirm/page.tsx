import type { Metadata } from "next";
import type { ReactElement } from "react";
import { redeemLinkAction } from "@/app/portal/[view]/sign-in/actions";
import { ConfirmPanel } from "@/components/portal/members/confirm-panel";
import { PortalPage } from "@/components/portal/portal-page";
import { translator } from "@/lib/i18n/translator";
import { findLink } from "@/lib/server/members/links";
import { requestPortal } from "@/lib/server/portal/get-portal";
import { portalMetadata } from "@/lib/server/portal/metadata";

export async function generateMetadata(): Promise<Metadata> {
  const portal = await requestPortal();
  return portalMetadata(portal, { title: translator(portal)("signInTitle") });
}

export default async function Confirm(props: {
  searchParams: Promise<{ token?: string }>;
}): Promise<ReactElement> {
  const portal = await requestPortal();
  const { token = "" } = await props.searchParams;
  const link = await findLink(portal.partner.id, token);
  return (
    <PortalPage portal={portal}>
      <ConfirmPanel portal={portal} email={link?.email} token={token} action={redeemLinkAction} />
    </PortalPage>
  );
}
