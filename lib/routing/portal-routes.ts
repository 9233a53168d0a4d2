import type { ModeRule } from "./mode";
import type { Site } from "./site";

export interface PortalRoute {
  /**
   * A `cached` page is rendered once for each view. A `dynamic` one is rendered for each request,
   * and may read cookies and run server actions. A `file` is a route handler.
   */
  kind: "cached" | "dynamic" | "file";
  /** Whether paths below this one belong to it too. Not for cached pages, whose number is bounded. */
  nested?: boolean;
  /** A page that says nothing of who is signed in, and so is rendered once for all members. */
  sameForMembers?: boolean;
  /** A file that is the same for whoever asks until the revision rises, and so is cached. */
  isPublic?: boolean;
  /** Defaults or forces the page's mode. */
  mode?: ModeRule;
  /** Its folder, when that has another name. */
  folder?: string;
}

/** The folders of `app/portal/[view]` that visitors can reach, by name. Add yours here. */
export const PORTAL_ROUTES: Record<string, PortalRoute> = {
  "": { kind: "cached", sameForMembers: true },
  "sign-in": { kind: "dynamic" },
  "sign-in/confirm": { kind: "dynamic" },
  account: { kind: "dynamic" },
  brand: { kind: "file", nested: true },
  mode: { kind: "file" },
  "favicon.ico": { kind: "file", isPublic: true },
  "manifest.webmanifest": { kind: "file", isPublic: true },
  "robots.txt": { kind: "file", isPublic: true },
  // Next treats a folder named sitemap.xml as one static file for all partners.
  "sitemap.xml": { kind: "file", isPublic: true, folder: "site-map" },
};

const ROUTES = new Map(Object.entries(PORTAL_ROUTES));

export interface PortalTarget extends PortalRoute {
  /** Below `app/portal/[view]`. */
  path: string;
  status?: 404 | 502;
}

/** Every unknown path shares one cached page, so that a crawler cannot fill the cache. */
const MISSING: PortalTarget = {
  kind: "cached",
  path: "/missing",
  status: 404,
  sameForMembers: true,
};

/** What visitors get in place of the operator's app while that is down. */
export const UNAVAILABLE_PATH = "/brand/unavailable";

export function routePortal(path: string, site: Pick<Site, "pages">): PortalTarget {
  if (path === UNAVAILABLE_PATH) return { kind: "cached", path, status: 502 };
  const [, first = "", ...rest] = path.split("/");
  const [exact, parent] = [ROUTES.get(path.slice(1)), ROUTES.get(first)];
  if (exact) return { ...exact, path: exact.folder ? `/${exact.folder}` : path };
  if (parent?.nested) return { ...parent, path };

  const slug = first.toLowerCase();
  const page = rest.length === 0 ? site.pages.get(slug) : undefined;
  if (!page) return MISSING;
  const [kind, folder] = page.membersOnly
    ? (["dynamic", "members-only"] as const)
    : (["cached", "pages"] as const);
  return { kind, path: `/${folder}/${slug}`, mode: page.mode, sameForMembers: true };
}

/** The path of the page that was once at this one, unless something else answers here now. */
export function movedPath(
  path: string,
  site: Pick<Site, "pages" | "movedPages">,
): string | undefined {
  const slug = site.movedPages.get(path.slice(1).toLowerCase());
  return slug && routePortal(path, site) === MISSING ? `/${slug}` : undefined;
}

/** Under `/brand`, what is named like a file is one. A route that acts, such as a sign-in, is not. */
const BRAND_FILE = /^\/brand(\/[\w-][\w.-]{0,99}){1,2}\.(css|json|ico|png|jpg|webp|woff2)$/;

export function isPublicFile(path: string): boolean {
  const listed = ROUTES.get(path.slice(1));
  return listed ? listed.isPublic === true : BRAND_FILE.test(path);
}
