import { z } from "zod";
import { line, withAsciiDomain } from "./text";

const URL_LIMIT = 2000;

/** Writing a host in punycode takes the square of its length, and DNS allows only 253 characters. */
export function hasOverlongHost(url: string): boolean {
  const [, host = ""] = /^[^:]*:[/\\]*([^/\\?#]*)/.exec(url) ?? [];
  return host.length > 253 && /[%\P{ASCII}]/u.test(host);
}

/** Reads `example.com/help` as `https://example.com/help`; undefined for any other scheme. */
function toWebUrl(text: string): string | undefined {
  const hasScheme = /^(tel:|[a-z][a-z\d+.-]*:(?!\d))/i.test(text);
  const candidate = hasScheme ? text : `https://${text}`;
  if (text.startsWith("/") || hasOverlongHost(candidate) || !URL.canParse(candidate))
    return undefined;
  const url = new URL(candidate);
  const isWeb = url.protocol === "https:" || url.protocol === "http:";
  const isHost = /^[\w.:[\]-]+$/.test(url.hostname) && (hasScheme || url.hostname.includes("."));
  return isWeb && isHost && !url.username && !url.password ? url.href : undefined;
}

/** An address, perhaps with a subject or a body, whose spaces may be typed as they are. */
function toMailto(text: string): string | undefined {
  const [, typed = "", query = ""] = /^(?:mailto: ?)?([^?]*)(\?.*)?$/i.exec(text) ?? [];
  const address = withAsciiDomain(typed);
  // An international top-level domain has digits and hyphens, which the pattern does not expect.
  if (!z.regexes.email.test(address.replace(/\.xn--[a-z\d-]{1,59}$/, ".idn"))) return undefined;
  return `mailto:${address}${query.replace(/[^!$-;=?-~]/gu, encodeURIComponent)}`;
}

/** A number as it is printed. Without `tel:` it needs its `+`, as digits alone could be anything. */
function toTel(text: string): string | undefined {
  const [, number = "", extension = ""] =
    /^(?:tel: ?|(?=\+))(\+?[\d ()./-]{3,40})(;ext=\d{1,10})?$/i.exec(text.replaceAll("%20", " ")) ??
    [];
  // In +44 (0)20…, the zero is for callers who leave out the +44.
  const digits = number.replace(/^(\+[\d ]+)\(0\)/, "$1").replace(/[^+\d]/g, "");
  return /^\+?\d{3,20}$/.test(digits) ? `tel:${digits}${extension}` : undefined;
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

/** A web address, an email address (`mailto:`), a phone number (`tel:`), or a portal's path. */
export const anyLink = link(
  "Enter a web address, an email address, a phone number with its +, or a path such as /about.",
  toPath,
  toMailto,
  toTel,
  toWebUrl,
);
