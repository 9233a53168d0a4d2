import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { SignInPanel } from "@/components/portal/members/sign-in-panel";
import { PortalPage } from "@/components/portal/portal-page";
import { href } from "@/lib/portal/links";
import { localPath } from "@/lib/server/members/links";
import { requestPortal } from "@/lib/server/portal/get-portal";
import { portalMetadata } from "@/lib/server/portal/metadata";
import { requestLinkAction } from "./actions";

export async function generateMetadata(): Promise<Metadata> {
  return portalMetadata(await requestPortal(), { title: "Sign in" });
}

export default async function SignIn(props: {
  searchParams: Promise<{ next?: string }>;
}): Promise<ReactElement> {
  const portal = await requestPortal();
  const next = localPath((await props.searchParams).next);
  if (portal.isSignedIn) redirect(href(portal, next));
  // The panel is a client component, so it is sent only what it shows.
  const shown = { base: portal.base, settings: { brand: { name: portal.settings.brand.name } } };
  return (
    <PortalPage portal={portal}>
      <SignInPanel portal={shown} next={next} action={requestLinkAction} />
    </PortalPage>
  );
}
