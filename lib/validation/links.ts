import { z } from "zod";
import { line } from "./text";

const URL_LIMIT = 2000;

/** Writing a host in punycode takes the square of its length, and DNS allows only 253 characters. */
export function hasOverlongHost(url: string): boolean {
  const [, host = ""] = /^[^:]*:[/\\]*([^/\\?#]*)/.exec(url) ?? [];
  return host.length > 253 && /[%\P{ASCII}]/u.test(host);
}

/** Reads `example.com/help` as `https://example.com/help`; undefined for any other scheme. */
function toWebUrl(text: string): string | undefined {
  const hasScheme = /^[a-z][a-z\d+.-]*:(?!\d)/i.test(text);
  const candidate = hasScheme ? text : `https://${text}`;
  if (text.startsWith("/") || hasOverlongHost(candidate) || !URL.canParse(candidate))
    return undefined;
  const url = new URL(candidate);
  const isWeb = url.protocol === "https:" || url.protocol === "http:";
  const isHost = /^[\w.:[\]-]+$/.test(url.hostname) && (hasScheme || url.hostname.includes("."));
  return isWeb && isHost && !url.username && !url.password ? url.href : undefined;
}

function toMailto(text: string): string | undefined {
  const address = text.replace(/^mailto:/i, "");
  return z.regexes.email.test(address) ? `mailto:${address}` : undefined;
}

function toPath(text: string): string | undefined {
  return /^(\/(?![/\\])|#)\S*$/.test(text) ? text : undefined;
}

/** A link that one of `readers` understands, or the empty string for none. */
function link(message: string, ...readers: ((text: string) => string | undefined)[]): z.ZodString {
  const read = (text: string): string | undefined =>
    readers.map((reader) => reader(text)).find(Boolean);
  return line(URL_LIMIT)
    .refine((text) => text === "" || read(text) !== undefined, message)
    .overwrite((text) => read(text) ?? text)
    .max(URL_LIMIT, "Once encoded, this address is over 2,000 characters.");
}

export const webLink = link("Enter a web address, such as https://example.com.", toWebUrl);

/** A web address that `unwrap` finds in what was pasted. */
export function wrappedLink(message: string, unwrap: (text: string) => string): z.ZodString {
  return link(message, (text) => toWebUrl(unwrap(text)));
}

/** A web address, an email address (stored as `mailto:`), or a path on the portal itself. */
export const anyLink = link(
  "Enter a web address, an email address, or a path such as /about.",
  toPath,
  toMailto,
  toWebUrl,
);
