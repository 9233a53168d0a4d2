import { canonicalUrl } from "@/lib/portal/links";
import { portalRoute } from "@/lib/server/portal/portal-route";
import { fileResponse, REVALIDATE } from "@/lib/server/web/file-response";

export const GET = portalRoute((portal, request) => {
  const text = `User-agent: *\nAllow: /\n\nSitemap: ${canonicalUrl(portal, "/sitemap.xml")}\n`;
  return fileResponse(request, text, "text/plain; charset=utf-8", REVALIDATE);
});
