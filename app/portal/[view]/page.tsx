import type { Metadata } from "next";
import type { ReactElement } from "react";
import { HomePage } from "@/components/portal/home-page";
import { getPortal, type PortalProps } from "@/lib/server/portal/get-portal";
import { portalMetadata } from "@/lib/server/portal/metadata";

export async function generateMetadata(props: PortalProps): Promise<Metadata> {
  return portalMetadata(await getPortal(props), { path: "/" });
}

export default async function Home(props: PortalProps): Promise<ReactElement> {
  return <HomePage portal={await getPortal(props)} />;
}
