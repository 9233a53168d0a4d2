// A plain Bootstrap app that stands in for yours. It has no colours, fonts or logos of any partner:
// the gateway adds those. Only the Branding page knows of Tincture, in `editorLink` and branding.js.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { brandingPage, messagePage, overviewPage, USER } from "./pages.mjs";

const { resolve } = createRequire(import.meta.url);

const FILES = new Map([
  ["/bootstrap.css", ["text/css", resolve("bootstrap/dist/css/bootstrap.min.css")]],
  ["/branding.js", ["text/javascript", resolve("./branding.js")]],
  ["/favicon.ico", ["image/svg+xml", resolve("./icon.svg")]],
]);

/** `studio` is Tincture's address, and `key` an API key for every partner. */
export function createApp({ studio, key }) {
  /** A real app first checks that its signed-in user belongs to this partner, and may edit. */
  async function editorLink(slug) {
    const path = `/api/v1/partners/${encodeURIComponent(slug)}/studio-links`;
    const response = await fetch(studio + path, {
      method: "POST",
      headers: { authorization: `Bearer ${key}`, "content-type": "application/json" },
      body: JSON.stringify({ email: USER.email, role: "editor" }),
    });
    const answer = await response.json();
    if (!response.ok) throw new Error(answer.detail);
    return answer.url;
  }

  async function pageAt({ pathname, searchParams }, slug) {
    if (pathname === "/") return [200, overviewPage(searchParams.get("status"))];
    if (pathname !== "/branding") return [404, messagePage("Not found", "There is no such page.")];
    if (slug) return [200, brandingPage(await editorLink(slug))];
    return [
      200,
      messagePage("Branding", "Open this page on a partner’s address to edit its brand."),
    ];
  }

  return async (request, response) => {
    const url = URL.parse(request.url, "http://app") ?? new URL("http://app/unknown");
    const [type, file] = FILES.get(url.pathname) ?? [];
    if (file) return response.writeHead(200, { "content-type": type }).end(readFileSync(file));

    const [status, page] = await pageAt(url, request.headers["x-partner-slug"]).catch((error) => [
      502,
      messagePage("The editor could not be opened", error.message),
    ]);
    // A link works once, so a page that holds one must never be shown again from a cache.
    const headers = { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" };
    response.writeHead(status, headers).end(page);
  };
}
