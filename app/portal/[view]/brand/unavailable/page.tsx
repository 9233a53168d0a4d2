import type { Metadata } from "next";
import type { ReactElement } from "react";
import { BrandLink } from "@/components/portal/brand-link";
import { translator } from "@/lib/i18n/translator";
import { getPortal, type PortalProps } from "@/lib/server/portal/get-portal";
import { portalMetadata } from "@/lib/server/portal/metadata";

export async function generateMetadata(props: PortalProps): Promise<Metadata> {
  const portal = await getPortal(props);
  return portalMetadata(portal, { title: translator(portal)("unavailableTitle") });
}

/** Stands in for the operator's app, at the app's own address. It has no menu, which leads there. */
export default async function Unavailable(props: PortalProps): Promise<ReactElement> {
  const portal = await getPortal(props);
  const t = translator(portal);
  return (
    <main data-part="portal" className="px-4">
      <div data-part="backdrop" />
      <div data-part="panel">
        <BrandLink portal={portal} />
        <h1>{t("unavailableHeading")}</h1>
        <p>{t("unavailableText")}</p>
        {/* An empty address is the page's own. */}
        <a data-part="button" href="">
          {t("tryAgain")}
        </a>
      </div>
    </main>
  );
}
