import { domainToASCII } from "node:url";
import type { Portal } from "@/lib/portal/portal";
import { classifyHost, normalizeHost, type SiteAddress } from "@/lib/routing/host";
import { lookupName } from "@/lib/server/auth/access";
import { settings } from "@/lib/server/infra/settings";
import { findSite } from "@/lib/server/sites/find-site";
import { routingRules } from "@/lib/server/sites/routing-rules";
import { FOREVER } from "@/lib/server/web/file-response";
import { AppError } from "@/lib/validation/errors";
import { assetResponse } from "./asset-response";
import { brandFileResponse, isBrandFile } from "./brand-files";
import { brandImageResponse } from "./brand-images";
import { loadPortal } from "./load-portal";

const IMAGES = [
  ["favicon.ico", "favicon"],
  ["images/mark.png", "mark"],
  ["images/emailLogo.png", "emailLogo"],
] as const;

/**
 * `/brand/partners/<slug>/…` and `/brand/domains/<domain>/…` on the studio's host. The partner's
 * own host may lead to another app, so its logos and fonts are served here as well.
 */
export async function studioBrandResponse(
  request: Request,
  { by, name, path }: { by: string; name: string; path: string[] },
): Promise<Response> {
  const brand = brandAddress(by, name);
  const portal = await publishedAt(brand.address);
  const wanted = path.join("/");

  if (isBrandFile(wanted)) {
    const { origin } = settings().APP_URL;
    const base = `${origin}/brand/${by}/${brand.name}`;
    // The fonts that we ship have one address for all partners, so a browser fetches each once.
    const link = (to: string): string =>
      to.startsWith("/brand/fonts/") ? origin + to : base + to.replace(/^\/brand/, "");
    return brandFileResponse(wanted, portal, request, { font: link, image: link });
  }
  const image = IMAGES.find(([known]) => known === wanted)?.[1];
  if (image) return brandImageResponse(request, portal, image);

  const asset = /^assets\/(.*)/.exec(wanted)?.[1] ?? "";
  return assetResponse(request, portal.partner.id, asset, FOREVER);
}

/**
 * The site that a URL names, and that name in its one spelling. A domain is as an app reads it from
 * its own request: perhaps with a port, in capitals, or in Unicode.
 */
export function brandAddress(by: string, typed: string): { address?: SiteAddress; name: string } {
  if (by === "partners") return { address: { slug: lookupName(typed) }, name: lookupName(typed) };
  const name = normalizeHost(domainToASCII(typed.replace(/:\d+$/, ""))) ?? "";
  const address = by === "domains" ? classifyHost(name, routingRules()) : "studio";
  return address === "studio" ? { name } : { address, name };
}

/** From the same two caches as a portal's pages, so a warm request makes no query. */
async function publishedAt(address: SiteAddress | undefined): Promise<Portal> {
  const site = address && (await findSite(address));
  if (!site) throw new AppError("not_found", "There is no brand at this address.");
  const { themeId, revision } = site;
  return loadPortal({
    themeId,
    revision,
    mode: "system",
    isModeForced: false,
    isSignedIn: false,
    mount: "host",
  });
}
