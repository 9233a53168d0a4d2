import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { SignInPanel } from "@/components/portal/members/sign-in-panel";
import { PortalPage } from "@/components/portal/portal-page";
import { translator } from "@/lib/i18n/translator";
import { href } from "@/lib/portal/links";
import { localPath } from "@/lib/server/members/links";
import { requestPortal } from "@/lib/server/portal/get-portal";
import { portalMetadata } from "@/lib/server/portal/metadata";
import { requestLinkAction } from "./actions";

export async function generateMetadata(): Promise<Metadata> {
  const portal = await requestPortal();
  return portalMetadata(portal, { title: translator(portal)("signInTitle") });
}

export default async function SignIn(props: {
  searchParams: Promise<{ next?: string }>;
}): Promise<ReactElement> {
  const portal = await requestPortal();
  const next = localPath((await props.searchParams).next);
  if (portal.isSignedIn) redirect(href(portal, next));
  return (
    <PortalPage portal={portal}>
      <SignInPanel portal={portal} next={next} action={requestLinkAction} />
    </PortalPage>
  );
}
