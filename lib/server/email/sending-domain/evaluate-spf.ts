import { dnsResolver, recordsOf } from "@/lib/server/infra/dns";
import { isSpf } from "./records";

/** A reserved address that no record lists, so that every term is read, as for the last sender. */
const NOBODY = "240.0.0.1";
/** Far above real records. The author of a longer one could make the parser run for seconds. */
const [LONGEST_RECORD, LONGEST_TERM] = [4096, 300];

export interface SpfVerdict {
  /** Why receivers would answer `permerror`, as words that follow "because". */
  fault?: string;
  /** Whether it passes any address at all. */
  admitsAnyone: boolean;
  /** The terms that need DNS, of which RFC 7208 allows ten. */
  lookups: number;
  /** The record, and each that it led to. */
  records: string[];
}

export type Lookup = (name: string, type: string) => Promise<unknown[]>;

/** Asks `DNS_SERVERS` each question once, and fails all that are asked after `seconds`. */
export function spfLookup(seconds = 8): Lookup {
  const resolver = dnsResolver();
  const deadline = AbortSignal.timeout(seconds * 1000);
  deadline.addEventListener("abort", () => resolver.cancel());
  const answers = new Map<string, Promise<unknown[]>>();
  return async (name, type) => {
    deadline.throwIfAborted();
    const key = `${type} ${name}`;
    const answer = answers.get(key) ?? (resolver.resolve(name, type) as Promise<unknown[]>);
    answers.set(key, answer);
    return answer;
  };
}

export async function spfRecords(lookup: Lookup, name: string): Promise<string[]> {
  const texts = (await recordsOf(lookup(name, "TXT"))) as string[][];
  return texts.map((pieces) => pieces.join("").trim()).filter(isSpf);
}

/** What a receiver would make of `record`, if `domain` published it. Throws if DNS does not say. */
export async function evaluateSpf(
  lookup: Lookup,
  domain: string,
  record: string,
): Promise<SpfVerdict> {
  const { spf } = await import("mailauth/lib/spf/index.js");
  const records: string[] = [];
  // Kept here, since the library passes over an include whose lookup throws.
  let fault: string | undefined;
  let unanswered: unknown;

  async function resolve(name: string, type: string): Promise<unknown[]> {
    if (type !== "TXT") return lookup(name, type);
    const found = name.toLowerCase() === domain ? [record] : await spfRecords(lookup, name);
    if (found.length === 0) fault ??= `${name} has no SPF record`;
    if (found.length > 1) fault ??= `${name} has several SPF records`;
    if (found.some(isOverlong)) fault ??= `the SPF record of ${name} is too long`;
    records.push(...found);
    return fault ? [] : [found];
  }

  const resolver = (name: string, type: string): Promise<string[]> =>
    resolve(name, type).catch((error: NodeJS.ErrnoException) => {
      if (error.code === "EBADNAME") fault ??= `${name.slice(0, 100)} is not a domain`;
      // A failed reverse lookup is no match, and no error (RFC 7208, 5.5).
      else if (type === "PTR") return [];
      else if (error.code !== "ENOTFOUND" && error.code !== "ENODATA") unanswered ??= error;
      throw error;
    }) as Promise<string[]>;
  const sender = `postmaster@${domain}`;
  const { status, lookups } = await spf({ sender, ip: NOBODY, helo: domain, resolver });
  if (unanswered) throw unanswered;
  if (/error$/.test(status.result)) fault ??= explain(status.comment?.split(`${sender}: `)[1]);
  return { fault, admitsAnyone: status.result === "pass", lookups: lookups?.count ?? 0, records };
}

/** Whether `include` is fit for others to include. `lookups` is what it costs them. */
export async function evaluateInclude(lookup: Lookup, include: string): Promise<SpfVerdict> {
  const verdict = await evaluateSpf(lookup, "partner.invalid", `v=spf1 include:${include} -all`);
  return verdict.admitsAnyone ? { ...verdict, fault: `${include} lets anyone send` } : verdict;
}

function isOverlong(record: string): boolean {
  return (
    record.length > LONGEST_RECORD || record.split(/\s/).some((term) => term.length > LONGEST_TERM)
  );
}

function explain(reason = "no reason given"): string {
  if (reason === "Too many DNS requests") return "it needs more than ten DNS lookups";
  if (reason === "Too many void DNS results") return "more than two of its names do not exist";
  return `a record has a mistake in it (${reason.replace(/[^ -~]/g, " ").slice(0, 100)})`;
}
