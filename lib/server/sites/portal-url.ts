import { type LinkBase, withBase } from "@/lib/portal/links";
import { DEFAULT_THEME } from "@/lib/routing/site";
import type { Mount } from "@/lib/routing/view";
import type { Domain, Theme } from "@/lib/server/infra/generated/client";
import { originOf, settings } from "@/lib/server/infra/settings";

/** What a portal's links carry so that they lead back to the same partner. */
export function linkBase(slug: string, mount: Mount): LinkBase {
  const { PARTNER_PATH_PREFIX, PARTNER_QUERY_PARAM } = settings();
  return {
    prefix: mount === "path" ? `${PARTNER_PATH_PREFIX}/${slug}` : "",
    query: mount === "query" ? `${PARTNER_QUERY_PARAM}=${slug}` : "",
  };
}

/**
 * A portal's public address, from stored data alone. An operator who set a path prefix or a query
 * parameter has no wildcard DNS, so those come before the subdomain.
 */
export function portalHome(slug: string, domain?: string): { origin: string; base: LinkBase } {
  const { APP_URL, PARTNER_DOMAIN, PARTNER_PATH_PREFIX, PARTNER_QUERY_PARAM } = settings();
  if (domain || !(PARTNER_PATH_PREFIX || PARTNER_QUERY_PARAM)) {
    const origin = originOf(domain ?? `${slug}.${PARTNER_DOMAIN}`);
    return { origin, base: linkBase(slug, "host") };
  }
  return { origin: APP_URL.origin, base: linkBase(slug, PARTNER_PATH_PREFIX ? "path" : "query") };
}

export function portalUrl(slug: string, domain?: string, path = "/"): string {
  const { origin, base } = portalHome(slug, domain);
  return origin + withBase(base, path);
}

/** The one of a partner's verified domains that a theme is known by, if any serves it. */
export function mainDomain(
  theme: Pick<Theme, "id" | "name">,
  verified: Domain[],
): string | undefined {
  const own = verified.filter(({ themeId }) =>
    themeId ? themeId === theme.id : theme.name === DEFAULT_THEME,
  );
  return (own.find(({ isPrimary }) => isPrimary) ?? own.find(({ themeId }) => themeId))?.hostname;
}
