import { canonicalUrl } from "@/lib/portal/links";
import { portalRoute } from "@/lib/server/portal/portal-route";
import { fileResponse, REVALIDATE } from "@/lib/server/web/file-response";

export const GET = portalRoute((portal, request) => {
  const slugs = portal.content.pages.filter((page) => !page.membersOnly).map(({ slug }) => slug);
  // Hosts and slugs are DNS labels, which hold nothing that XML would need escaped.
  const urls = ["", ...slugs].map(
    (slug) => `<url><loc>${canonicalUrl(portal, `/${slug}`)}</loc></url>`,
  );
  const xml =
    `<?xml version="1.0" encoding="UTF-8"?>\n` +
    `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${urls.join("")}</urlset>\n`;
  return fileResponse(request, xml, "application/xml", REVALIDATE);
});
