import { DEFAULT_LANGUAGE, languageAttributes } from "@/lib/i18n/language";
import { catalogFor } from "@/lib/i18n/translator";
import { settings } from "@/lib/server/infra/settings";

const MESSAGES = {
  404: "plain404",
  405: "plain405",
  410: "linkUsed",
  500: "plain500",
  502: "unavailableText",
  503: "plain503",
} as const;

/** These answers hold nothing private, and another app's `fetch` should learn their status. */
const UNCACHED = { "cache-control": "no-store", "access-control-allow-origin": "*" };

const EXTRA_HEADERS = {
  404: {},
  405: { allow: "GET, HEAD" },
  410: {},
  500: {},
  502: {},
  503: { "retry-after": "5" },
};

/** An answer in nobody's brand. It is never cached, since the site may exist a moment later. */
export function plainAnswer(
  status: keyof typeof EXTRA_HEADERS,
  language = DEFAULT_LANGUAGE,
): Response {
  const { lang, dir } = languageAttributes(language);
  const page =
    `<!doctype html><html lang="${lang}" dir="${dir}"><meta charset="utf-8"><title>${status}</title>` +
    `<meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">` +
    `<body style="font:1rem/1.5 system-ui;text-align:center;margin:35vh 1rem 0">` +
    `<main><h1>${status}</h1><p dir="auto">${catalogFor(language)[MESSAGES[status]]}</p></main></html>`;
  const headers = { "content-type": "text/html; charset=utf-8", ...UNCACHED };
  return new Response(page, { status, headers: { ...headers, ...EXTRA_HEADERS[status] } });
}

/** Not cached even when permanent, because a partner can change its primary domain or a page's address back. */
export function redirectTo(location: string, status: 303 | 307 | 308): Response {
  return new Response(null, { status, headers: { location, ...UNCACHED } });
}

export function unknownSite(): Response {
  const fallback = settings().UNKNOWN_HOST_URL;
  return fallback ? redirectTo(fallback, 307) : plainAnswer(404);
}

/** The HEAD of a one-time link. Next would run its GET, and so let a link checker use it up. */
export function leaveLinkUnused(): Response {
  return new Response(null, { status: 204, headers: UNCACHED });
}
