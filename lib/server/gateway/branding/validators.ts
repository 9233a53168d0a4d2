import type { IncomingHttpHeaders } from "node:http";

// A branded page differs from the app's by the brand and the mode, so its ETag is the app's with
// a mark for those. The mark also says whether the app's own was weak.
const MARKED = /^W\/"(.*)~brand\.([\w.-]+)\.([sw])"$/;

export function markETag(etag: string, variant: string): string {
  const value = etag.replace(/^(W\/)?"?|"$/g, "");
  return `W/"${value}~brand.${variant}.${etag.startsWith("W/") ? "w" : "s"}"`;
}

/**
 * Asks the app only about copies that are in the present `variant`. True if the visitor has one,
 * in which case a 304 is about a branded page.
 */
export function unmarkConditions(headers: IncomingHttpHeaders, variant: string): boolean {
  // A page that was kept from before it was branded must not be confirmed.
  const wantsPage = headers.accept?.includes("text/html");
  const tags = headers["if-none-match"]?.match(/(W\/)?"[^"]*"/g) ?? [];
  const marked = tags.map((tag) => MARKED.exec(tag)).filter((match) => match !== null);
  if (marked.length === 0 && (!wantsPage || headers["if-none-match"] === "*")) return false;

  const current = marked.filter((match) => match[2] === variant);
  delete headers["if-modified-since"];
  delete headers["if-none-match"];
  if (current.length === 0) return false;
  const own = current.map(([, value, , strength]) => `${strength === "w" ? "W/" : ""}"${value}"`);
  headers["if-none-match"] = own.join(", ");
  return true;
}
