import { settings } from "@/lib/server/infra/settings";

export const OIDC_CALLBACK = "/api/auth/callback/oidc";

/** An address in the studio, from APP_URL and never from a request. Any other becomes its home. */
export function studioUrl(path: string): string {
  const { href, origin } = settings().APP_URL;
  const url = URL.canParse(path, href) ? new URL(path, href) : undefined;
  return url?.href.startsWith(`${origin}/`) ? url.href : href;
}
