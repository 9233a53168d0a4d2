import type { Metadata } from "next";
import type { ReactElement } from "react";
import { NotFoundPanel } from "@/components/portal/not-found-panel";
import { translator } from "@/lib/i18n/translator";
import { requestPortal } from "@/lib/server/portal/get-portal";
import { portalMetadata } from "@/lib/server/portal/metadata";

/** Next takes the metadata of any 404 from here, including that of the page in `missing`. */
export async function generateMetadata(): Promise<Metadata> {
  const portal = await requestPortal();
  return portalMetadata(portal, { title: translator(portal)("notFoundHeading") });
}

export default async function NotFound(): Promise<ReactElement> {
  return <NotFoundPanel portal={await requestPortal()} />;
}
