import type { SendingDomain } from "@/lib/server/infra/generated/client";
import { settings } from "@/lib/server/infra/settings";

export function dkimName({ selector, domain }: SendingDomain): string {
  return `${selector}._domainkey.${domain}`;
}

/** What is wrong with the TXT records at the DKIM name, if anything. */
export function dkimProblem(records: string[], publicKey: string): string | null {
  if (records.length === 0) return "The DKIM record was not found. DNS changes can take an hour.";
  if (records.length > 1) return "There are several records at the DKIM name. Keep only this one.";
  const tags = records.join("").replace(/\s/g, "").split(";");
  return tags.includes(`p=${publicKey}`)
    ? null
    : "The DKIM record holds another key, or was cut short. Copy its whole value again.";
}

/**
 * The name whose SPF record lists the operator's mail servers. There is nothing to include without
 * a mail server, or in that very domain, where it would be a loop.
 */
export function spfIncludeFor(domain: string): string | undefined {
  const { MAIL_SPF_INCLUDE, MAIL_FROM } = settings();
  const include = MAIL_SPF_INCLUDE ?? MAIL_FROM?.split("@").at(-1);
  return include === domain ? undefined : include;
}

export function isSpf(record: string): boolean {
  return /^v=spf1(\s|$)/i.test(record);
}

/** Receivers stop reading at `all`, so an include after it counts for nothing (RFC 7208, 5.1). */
function allows(record: string, include: string): boolean {
  const terms = record.toLowerCase().split(/\s+/);
  const end = terms.findIndex((term) => /^[-+~?]?all$/.test(term));
  const read = end < 0 ? terms : terms.slice(0, end);
  return read.some((term) => term.replace(/^\+|\.$/g, "") === `include:${include}`);
}

/** What is wrong with a domain's SPF records, if anything. */
export function spfProblem(records: string[], include: string): string | null {
  const [record] = records;
  if (!record) return "The SPF record was not found. DNS changes can take an hour.";
  if (records.length > 1) return "There are several SPF records, which voids them all. Merge them.";
  return allows(record, include)
    ? null
    : `The SPF record does not include ${include}. Edit that record; do not add a second one.`;
}

/** A domain may have only one SPF record, so ours is merged into the one that is there. */
export function spfValue(found: string | null, include: string): string {
  if (!found) return `v=spf1 include:${include} ~all`;
  return allows(found, include)
    ? found
    : `v=spf1 include:${include}${found.slice("v=spf1".length)}`;
}
