import transliterate from "@sindresorhus/transliterate";
import { z } from "zod";

/** Subdomains that an operator is likely to need, or that would pass for the operator's own. */
const RESERVED = new Set(
  `www api admin administrator app apps studio dashboard console portal auth login signin sso
   account accounts billing mail email smtp imap pop mx webmail autodiscover autoconfig ftp ns ns1
   ns2 dns cdn assets static media files docs help support status blog root security postmaster
   hostmaster webmaster abuse localhost wpad new`.split(/\s+/),
);

/** One DNS label, which is also safe as a path segment. */
export const LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/;

export const label = z
  .string("Enter an address.")
  .trim()
  .toLowerCase()
  .min(1, { error: "Enter an address.", abort: true })
  .max(63, { error: "Use at most 63 characters.", abort: true })
  .regex(LABEL, "Use letters a to z, digits and hyphens, and start and end without a hyphen.");

export const partnerSlug = label
  .refine((slug) => !RESERVED.has(slug), {
    error: ({ input }) => `“${input}” is reserved. Choose another address.`,
  })
  // Browsers read such labels as punycode, and refuse them when they are not.
  .refine((slug) => !slug.startsWith("xn--"), "An address cannot start with xn--.");

/** Suggests a label for a name: “Café Señor” becomes `cafe-senor`, and “Чайка” `chayka`. */
export function slugify(name: string): string {
  // Latin accents go first, or ö would become oe in every language. Cyrillic й is a letter of its own.
  const unaccented = name
    .normalize("NFKD")
    .replace(/(?<![\p{sc=Cyrillic}\p{M}])\p{M}+/gu, "")
    .normalize("NFC");
  return transliterate(unaccented)
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, "")
    .replace(/[^a-z\d]+/g, "-")
    .slice(0, 63)
    .replace(/^-|-$/g, "");
}
