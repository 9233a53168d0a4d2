import { isUnder } from "./locate";
import type { PortalRoute } from "./portal-routes";

/** Stands for every page that has no name of its own in the counts. */
export const OTHER_PAGES = "/*";

/** A word as a developer would name a route, and not an id, a token or an address. */
const WORD = /^(?=.{1,40}$)[a-z]{1,24}\d?([-_][a-z]{1,24}\d?){0,4}(\.(html?|php|aspx?|jsp))?$/i;

/** What a portal's page is counted as. `path` must be one that `route` answers. */
export function portalPageName(path: string, route: PortalRoute): string {
  const end = route.nested ? path.indexOf("/", 1) : -1;
  return end < 0 ? path.toLowerCase() : `${path.slice(0, end)}/*`;
}

/**
 * What a page of the operator's app is counted as: the first word below the app's prefix, and `/*`
 * for the rest, which may name a person or hold a secret.
 */
export function appPageName(path: string, prefixes: readonly string[]): string {
  const prefix = prefixes.find((folder) => isUnder(path, folder)) ?? "";
  const [section, ...rest] = path.slice(prefix.length).split("/").filter(Boolean);
  if (section === undefined) return prefix || "/";
  if (!WORD.test(section)) return `${prefix}/*`;
  return `${prefix}/${section.toLowerCase()}${rest.length > 0 ? "/*" : ""}`;
}
