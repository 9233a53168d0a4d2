import type { SiteAddress } from "@/lib/routing/host";
import type { Location } from "@/lib/routing/locate";
import { isPublicFile } from "@/lib/routing/portal-routes";
import { cssOptions } from "@/lib/server/portal/brand-files";
import { brandAddress } from "@/lib/server/portal/studio-brand";
import type { OwnRequest } from "./ask-next";

const BUILD_FILE = /^\/_next\/static(\/[\w~-][\w.~-]*)+$/;
const HOSTED_FONT = /^\/brand\/fonts\/[\w.-]+\.woff2$/;
const STUDIO_BRAND = /^\/brand\/(partners|domains)\/([^/]+)(\/.+)$/;

/** A file that is the same for whoever asks, in the one spelling under which it is kept. */
export interface PublicFile extends OwnRequest {
  /** The site that must exist for the file to be served. */
  address?: SiteAddress;
  /** Whether it is ours and not a partner's, so that one copy does for all. */
  isShared: boolean;
}

export function findPublicFile(location: Location, host: string, url: URL): PublicFile | undefined {
  const { pathname } = url;
  if (BUILD_FILE.test(pathname)) return { path: pathname, isShared: true };
  if (location === "nowhere") return undefined;
  if (location === "app") return onStudioHost(url);

  const { address, path } = location;
  if (HOSTED_FONT.test(path)) return { path, address, isShared: true };
  const query = isPublicFile(path) ? meaningfulQuery(url) : undefined;
  if (query === undefined) return undefined;
  return { path: path + query, address, portal: { host, location }, isShared: false };
}

function onStudioHost(url: URL): PublicFile | undefined {
  if (HOSTED_FONT.test(url.pathname)) return { path: url.pathname, isShared: true };
  const [, by = "", typed = "", file = ""] = STUDIO_BRAND.exec(url.pathname) ?? [];
  if (!isPublicFile(`/brand${file}`)) return undefined;
  const { address, name } = brandAddress(by, decodeURIComponent(typed));
  const query = meaningfulQuery(url);
  if (!address || query === undefined) return undefined;
  return { path: `/brand/${by}/${name}${file}${query}`, address, isShared: false };
}

/**
 * Only a stylesheet's options change a file, so no other query makes an entry. Undefined if they
 * are invalid, which is for the route to explain.
 */
function meaningfulQuery(url: URL): string | undefined {
  if (!url.search || !url.pathname.endsWith(".css")) return "";
  const { data } = cssOptions.safeParse(Object.fromEntries(url.searchParams));
  return data && `?${new URLSearchParams(data)}`;
}
