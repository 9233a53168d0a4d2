import { parse } from "tldts";
import { z } from "zod";
import { hasOverlongHost } from "@/lib/validation/links";
import { line } from "@/lib/validation/text";

export const MAX_DOMAINS = 20;

/** DNS allows 253 characters, and the records that prove ownership add labels in front. */
const NAME_LIMIT = 200;
const LABELS = /^([a-z\d]([a-z\d-]{0,61}[a-z\d])?(\.|$))+$/;
const TOO_LONG = `Use at most ${NAME_LIMIT} characters.`;
const NOT_A_DOMAIN = "Enter a domain, such as portal.example.com.";

type Reading = { hostname: string; fault?: undefined } | { hostname?: undefined; fault: string };

function readDomain(text: string): Reading {
  const authority = text.replace(/^(https?:)?\/\//i, "").replace(/[/\\?#].*/, "");
  if (authority.includes("*")) return { fault: "Wildcards are not supported. Enter one name." };
  if (authority.includes("@")) return { fault: "Enter only the domain, which follows the @." };
  if (hasOverlongHost(`http://${authority}`)) return { fault: TOO_LONG };
  if (!URL.canParse(`http://${authority}`)) return { fault: NOT_A_DOMAIN };

  // The URL parser folds case, writes punycode, and spells every form of an IP address one way.
  const hostname = new URL(`http://${authority}`).hostname.replace(/\.$/, "");
  if (/^(\[.*|[\d.]+)$/.test(hostname)) return { fault: "Enter a domain, not an IP address." };
  if (hostname.length > NAME_LIMIT) return { fault: TOO_LONG };
  if (!LABELS.test(hostname) || !/\.[^.]+$/.test(hostname)) return { fault: NOT_A_DOMAIN };
  if (!registeredDomain(hostname)) {
    return { fault: `Many owners share ${hostname}. Enter yours, such as example.${hostname}.` };
  }
  return { hostname };
}

/** The name that its owner registered: `example.co.uk` for `portal.example.co.uk`. */
export function registeredDomain(hostname: string): string | undefined {
  return parse(hostname, { allowPrivateDomains: true }).domain ?? undefined;
}

/** A domain as people type or paste it, read as a lower-case hostname in punycode. */
export const domainName = line(2000)
  .superRefine((text, context) => {
    const { fault } = readDomain(text);
    if (fault) context.addIssue({ code: "custom", message: fault });
  })
  .overwrite((text) => readDomain(text).hostname ?? text);

/** A record for a partner to create at its DNS provider. */
export interface DnsRecord {
  type: string;
  /** In full, without a trailing dot. */
  name: string;
  value: string;
  /** A TXT value of over 255 characters as quoted strings, which some providers insist on. */
  valueInPieces?: string;
  /** What it is for. */
  purpose?: string;
  /** Whether the last check found it; absent before any check. */
  found?: boolean;
}

export const newDomainSchema = z.strictObject(
  { hostname: domainName },
  "Give an object with a hostname.",
);

export type NewDomain = z.input<typeof newDomainSchema>;

export const domainChangesSchema = z.strictObject(
  {
    primary: z.literal(true, "Give true. To step down, make another domain primary.").optional(),
    /** One of the partner's themes by name, or null to redirect to the primary domain. */
    theme: line(63).nullable().optional(),
  },
  "Give an object with primary or theme.",
);

export type DomainChanges = z.input<typeof domainChangesSchema>;

export interface DomainProblem {
  code:
    | "no_answer"
    | "no_proof"
    | "proof_removed"
    | "held_by_another"
    | "no_route"
    | "points_elsewhere"
    | "stray_address"
    | "caa"
    | "no_target";
  message: string;
}

export interface DomainSummary {
  /** In punycode. */
  hostname: string;
  /** The same in Unicode, for people. */
  name: string;
  url: string;
  /** `verified` is served, but DNS does not yet bring visitors or a certificate; `live` does. */
  status: "unverified" | "verified" | "live";
  primary: boolean;
  theme: string | null;
  /** The primary domain's name, when this one only leads there. */
  redirectsTo: string | null;
  records: DnsRecord[];
  /** For an apex: the name that an ALIAS record can point at, in place of A and AAAA records. */
  aliasTarget: string | null;
  problems: DomainProblem[];
  checkedAt: Date | null;
  nextCheckAt: Date;
  createdAt: Date;
}
