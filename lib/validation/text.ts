import { z } from "zod";

// PostgreSQL stores neither NUL nor half of a surrogate pair, and no control character shows.
const CONTROLS = /(?![\t\n])[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu;

// Normalising sorts a letter's accents in quadratic time. No script needs over 30 (UAX #15).
const PILED_MARKS = /(\p{M}{30})\p{M}+/gu;

function clean(text: string): string {
  return text
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .replace(CONTROLS, "")
    .replace(PILED_MARKS, "$1")
    .normalize("NFC");
}

function tooLong(limit: number): string {
  return `Use at most ${limit.toLocaleString("en")} characters.`;
}

/** Text so far past its limit that no tidying could save it is refused before any is done. */
export function textUpTo(limit: number, missing = "Enter some text."): z.ZodString {
  return z
    .string(missing)
    .refine((text) => text.length <= limit * 4 + 1000, { error: tooLong(limit), abort: true });
}

/** Source text, whose white space matters. */
export function verbatim(limit: number): z.ZodString {
  return textUpTo(limit).overwrite(clean).max(limit, tooLong(limit));
}

/** Text that may span lines. */
export function paragraphs(limit: number): z.ZodString {
  return textUpTo(limit).overwrite(clean).trim().max(limit, tooLong(limit));
}

/** One line of text; pasted line breaks and runs of spaces become one space. */
export function line(limit: number): z.ZodString {
  return textUpTo(limit)
    .overwrite((text) => clean(text).replace(/\s+/g, " ").trim())
    .max(limit, { error: tooLong(limit), abort: true });
}

/** Mail servers know `grünhof.example` only as `xn--grnhof-4ya.example`. */
export function withAsciiDomain(address: string): string {
  const [, mailbox, domain = ""] = /^([^@]+)@([^\s@/\\?#:%]{1,253})$/.exec(address) ?? [];
  const url = `http://${domain}`;
  return /\P{ASCII}/u.test(domain) && URL.canParse(url)
    ? `${mailbox}@${new URL(url).hostname}`
    : address;
}

/** An email address, in lower case; `mailto:` and `Name <address>` forms are unwrapped. */
export const emailAddress = line(254)
  .overwrite((text) => (/<([^<>]+)>$/.exec(text)?.[1] ?? text).replace(/^mailto:/i, ""))
  .toLowerCase()
  .overwrite(withAsciiDomain)
  .max(254, { error: tooLong(254), abort: true })
  .regex(z.regexes.html5Email, "Enter an email address, such as name@example.com.");
