import type { Metadata } from "next";
import type { ReactElement } from "react";
import { redeemLinkAction } from "@/app/portal/[view]/sign-in/actions";
import { ConfirmForm } from "@/components/portal/members/confirm-form";
import { PortalPage } from "@/components/portal/portal-page";
import { href } from "@/lib/portal/links";
import { findLink } from "@/lib/server/members/links";
import { requestPortal } from "@/lib/server/portal/get-portal";
import { portalMetadata } from "@/lib/server/portal/metadata";

export async function generateMetadata(): Promise<Metadata> {
  return portalMetadata(await requestPortal(), { title: "Sign in" });
}

export default async function Confirm(props: {
  searchParams: Promise<{ token?: string }>;
}): Promise<ReactElement> {
  const portal = await requestPortal();
  const { token = "" } = await props.searchParams;
  const link = await findLink(portal.partner.id, token);
  return (
    <PortalPage portal={portal}>
      {link ? (
        <div data-part="panel">
          <h1>Sign in to {portal.settings.brand.name}</h1>
          <p>
            You will be signed in as <strong>{link.email}</strong>.
          </p>
          <ConfirmForm token={token} action={redeemLinkAction} />
        </div>
      ) : (
        <div data-part="panel">
          <h1>This link no longer works</h1>
          <p>Each link works once, and only for a while.</p>
          <a data-part="button" href={href(portal, "/sign-in")}>
            Get a new link
          </a>
        </div>
      )}
    </PortalPage>
  );
}
