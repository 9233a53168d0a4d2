import type { SendingDomain } from "@/lib/server/infra/generated/client";
import { settings } from "@/lib/server/infra/settings";

export function dkimName({ selector, domain }: SendingDomain): string {
  return `${selector}._domainkey.${domain}`;
}

/** What is wrong with the TXT records at the DKIM name, if anything. */
export function dkimProblem(records: string[], publicKey: string): string | null {
  if (records.length === 0) return "The DKIM record was not found. DNS changes can take an hour.";
  if (records.length > 1) {
    return "There are several records at the DKIM name. Keep only this one, with any pieces on one line.";
  }
  const tags = records.join("").replace(/\s/g, "").split(";");
  if (tags.some((tag) => tag.includes('"'))) {
    return "The DKIM record has quotation marks in it. Paste the value without them, in one piece.";
  }
  return tags.includes(`p=${publicKey}`)
    ? null
    : "The DKIM record holds another key, or was cut short. Copy its whole value again.";
}

/** One string in a TXT record holds 255 characters, and some providers leave the cutting to you. */
export function inPieces(value: string): string | undefined {
  const pieces = value.match(/.{1,255}/g) ?? [];
  return pieces.length > 1 ? pieces.map((piece) => JSON.stringify(piece)).join(" ") : undefined;
}

/** The name whose SPF record lists the operator's mail servers. None without a mail server. */
export function spfInclude(): string | undefined {
  const { MAIL_SPF_INCLUDE, MAIL_FROM } = settings();
  return MAIL_SPF_INCLUDE ?? MAIL_FROM?.split("@").at(-1);
}

export function isSpf(record: string): boolean {
  return /^v=spf1(\s|$)/i.test(record);
}

function isInclude(term: string, include: string): boolean {
  return term.toLowerCase().replace(/^\+|\.$/g, "") === `include:${include}`;
}

/** Receivers stop reading at `all`, so an include after it counts for nothing (RFC 7208, 5.1). */
export function allows(record: string, include: string): boolean {
  const terms = record.split(/\s+/);
  const end = terms.findIndex((term) => /^[-+~?]?all$/i.test(term));
  return terms.slice(0, end < 0 ? undefined : end).some((term) => isInclude(term, include));
}

export function withoutInclude(record: string, include: string): string {
  return record
    .split(/\s+/)
    .filter((term) => !isInclude(term, include))
    .join(" ");
}

/** A domain may have only one SPF record, so ours is merged into the one that is there. */
export function spfValue(found: string | null, include: string): string {
  if (!found) return `v=spf1 include:${include} ~all`;
  return allows(found, include)
    ? found
    : `v=spf1 include:${include}${found.slice("v=spf1".length)}`;
}
