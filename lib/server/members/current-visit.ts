import { headers } from "next/headers";
import { decodeView, VIEW_HEADER } from "@/lib/routing/view";
import { requestPortal } from "@/lib/server/portal/get-portal";
import type { Visit } from "./request-link";
import { visitedUrl } from "./visited-url";

export async function currentVisit(): Promise<Visit> {
  const [portal, request] = [await requestPortal(), await headers()];
  return {
    partnerId: portal.partner.id,
    themeId: decodeView(request.get(VIEW_HEADER) ?? "")?.themeId,
    urlOf: await visitedUrl(portal, request.get("x-forwarded-host") ?? ""),
  };
}
