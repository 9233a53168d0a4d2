import type { Metadata } from "next";
import type { ReactElement } from "react";
import { BrandLink } from "@/components/portal/brand-link";
import { getPortal, type PortalProps } from "@/lib/server/portal/get-portal";
import { portalMetadata } from "@/lib/server/portal/metadata";

export async function generateMetadata(props: PortalProps): Promise<Metadata> {
  return portalMetadata(await getPortal(props), { title: "Briefly unavailable" });
}

/** Stands in for the operator's app, at the app's own address. It has no menu, which leads there. */
export default async function Unavailable(props: PortalProps): Promise<ReactElement> {
  const portal = await getPortal(props);
  return (
    <main data-part="portal" className="px-4">
      <div data-part="backdrop" />
      <div data-part="panel">
        <BrandLink portal={portal} />
        <h1>We’ll be right back</h1>
        <p>This page cannot be reached just now. Please try again in a moment.</p>
        {/* An empty address is the page's own. */}
        <a data-part="button" href="">
          Try again
        </a>
      </div>
    </main>
  );
}
