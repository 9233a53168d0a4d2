import type { Metadata } from "next";
import { requestPortal } from "@/lib/server/portal/get-portal";
import { portalMetadata } from "@/lib/server/portal/metadata";

/** Next takes the metadata of any 404 from here, including that of the page in `missing`. */
export async function generateMetadata(): Promise<Metadata> {
  return portalMetadata(await requestPortal(), { title: "Page not found" });
}

export { NotFoundPanel as default } from "@/components/portal/not-found-panel";
