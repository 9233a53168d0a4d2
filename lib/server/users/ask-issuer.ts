const TIMEOUT_MS = 10_000;

export class IssuerRefusal extends Error {
  constructor(
    message: string,
    /** The OAuth error code, such as `invalid_client`, or else the HTTP status. */
    readonly code: string,
  ) {
    super(message);
  }
}

/**
 * `fetch` for the OpenID Connect provider. A refusal throws with the provider's own words, which
 * the OAuth client leaves unread when they come with a `WWW-Authenticate` header.
 */
export const askIssuer: typeof fetch = async (url, options) => {
  const response = await fetch(url, { ...options, signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (response.ok) return response;
  const body = (await response.json().catch(() => undefined)) as
    Record<string, unknown> | undefined;
  const challenge = /error="([^"]+)"/.exec(response.headers.get("www-authenticate") ?? "")?.[1];
  const code = typeof body?.error === "string" ? body.error : challenge;
  const words = [code, body?.error_description].filter(Boolean).join(": ").slice(0, 300);
  const message = `${response.url} answered ${response.status}${words && ` (${words})`}`;
  throw new IssuerRefusal(message, code ?? String(response.status));
};
