/** The cookie of a studio link's session, before any `__Host-` prefix. */
export const LINK_COOKIE = "link-session";

const HAS_LINK_COOKIE = new RegExp(`(^|;) *(__Host-)?${LINK_COOKIE}=[\\w-]`);
/** Where a link is opened, and where a frame lands once its session is over. */
const ENTRANCE = /^\/sign-in(\/link)?(\?|$)/;

/**
 * Whether the operator's app may frame the answer to a request for the studio. A link's cookie
 * shuts out any account's, so no page is ever framed with an account's powers.
 */
export function isEmbeddable(path: string, cookies: string | null | undefined): boolean {
  return ENTRANCE.test(path) || HAS_LINK_COOKIE.test(cookies ?? "");
}

/** An origin as browsers spell it. Its host may start with `*.`, for every subdomain. */
export function parseEmbedOrigin(text: string): string | undefined {
  const [, scheme, wildcard = "", host] = /^(https?:\/\/)(\*\.)?([^/?#@*]+)\/?$/i.exec(text) ?? [];
  if (!host || !URL.canParse(scheme + host)) return undefined;
  const url = new URL(scheme + host);
  return /^[a-z\d.-]+$/.test(url.hostname) ? `${url.protocol}//${wildcard}${url.host}` : undefined;
}

/** Where a message to the parent may be aimed. A browser does not always say who that is. */
export function messageTargets(allowed: readonly string[], parent: string | undefined): string[] {
  const isParent = (origin: string): boolean => {
    const [start = "", end] = origin.split("*");
    return end ? Boolean(parent?.startsWith(start) && parent.endsWith(end)) : parent === origin;
  };
  if (parent && allowed.some(isParent)) return [parent];
  return allowed.filter((origin) => !origin.includes("*"));
}
