import { domainToUnicode } from "node:url";
import type { DomainProblem } from "@/lib/schemas/domains";
import { addressType, proofName, proofValue } from "@/lib/server/domains/records";
import type { Domain } from "@/lib/server/infra/generated/client";
import { settings } from "@/lib/server/infra/settings";
import { type Answers, doubledName } from "./look-up";

/** Caddy falls back on ZeroSSL (sectigo.com) only if it is given an email address. */
const CADDY_ISSUERS = ["letsencrypt.org"];

/** `passes` is undefined when DNS did not say, which must never be taken for "no". */
interface Verdict {
  passes?: boolean;
  problem?: DomainProblem;
}

export interface Diagnosis {
  hasProof?: boolean;
  isRouted?: boolean;
  problems: DomainProblem[];
}

type Claim = Pick<Domain, "partnerId" | "hostname" | "verifiedName">;

export function diagnose(claim: Claim, target: string, answers: Answers): Diagnosis {
  const proof = judgeProof(claim, answers);
  const route = judgeRoute(claim.hostname, target, answers);
  const verdicts = { TXT: proof, address: route, CAA: judgeCaa(answers) };
  const problems = Object.values(verdicts).flatMap(({ problem }) => problem ?? []);
  const silent = Object.entries(verdicts).filter(([, { passes, problem }]) => !passes && !problem);
  if (silent.length > 0) {
    const kinds = new Intl.ListFormat("en-GB").format(silent.map(([kind]) => kind));
    const message = `DNS did not answer for this domain's ${kinds} records. We will ask again.`;
    problems.push({ code: "no_answer", message });
  }
  return { hasProof: proof.passes, isRouted: route.passes, problems };
}

function judgeProof(claim: Claim, { proofs, misplacedProofs }: Answers): Verdict {
  if (!proofs) return {};
  const value = proofValue(claim);
  if (proofs.includes(value)) return { passes: true };
  if (claim.verifiedName) {
    return fail("proof_removed", "The TXT record is gone. Put it back to keep this domain yours.");
  }
  if (misplacedProofs?.includes(value)) {
    const name = doubledName(claim.hostname);
    return fail("no_proof", `The TXT record is at ${name}. Shorten its name to the one below.`);
  }
  const name = proofName(claim.hostname);
  return proofs.length > 0
    ? fail("no_proof", `The TXT record at ${name} says “${excerpt(proofs)}”, not the value below.`)
    : fail("no_proof", `There is no TXT record at ${name} yet.`);
}

/** Addresses are compared, since a provider may flatten a CNAME or reach us through another. */
function judgeRoute(hostname: string, target: string, answers: Answers): Verdict {
  const { cnames = [], addresses, targetAddresses } = answers;
  if (cnames.includes(target)) return { passes: true };
  if (!addresses || !targetAddresses) return {};
  if (targetAddresses.length === 0) {
    const message = `${target} has no address to compare yours with. Tell your administrator.`;
    return { problem: { code: "no_target", message } };
  }

  const name = domainToUnicode(hostname);
  const strays = addresses.filter((address) => !targetAddresses.includes(address));
  if (strays.length < addresses.length) {
    if (strays.length === 0) return { passes: true };
    const message = `Remove the ${named(strays)} from ${name}. Some visitors are sent elsewhere, and the certificate may not be issued.`;
    return { passes: true, problem: { code: "stray_address", message } };
  }
  if (cnames.length === 0 && addresses.length === 0) {
    return fail("no_route", `${name} does not point anywhere yet.`);
  }
  const record = cnames.length > 0 ? `CNAME record ${excerpt(cnames)}` : named(strays);
  return fail("points_elsewhere", `${name} points elsewhere. Replace its ${record}.`);
}

function judgeCaa({ caa }: Answers): Verdict {
  if (!caa) return {};
  const { DOMAIN_CAA_ISSUERS } = settings();
  const ours = DOMAIN_CAA_ISSUERS.length > 0 ? DOMAIN_CAA_ISSUERS : CADDY_ISSUERS;
  const allowed = caa.records.flatMap(({ issue }) => issue?.replace(/;.*/s, "").trim() ?? []);
  if (allowed.length === 0 || allowed.some((issuer) => ours.includes(issuer.toLowerCase()))) {
    return { passes: true };
  }
  const others = excerpt(allowed.filter(Boolean));
  const who = others ? `only ${others}` : "nobody";
  return fail(
    "caa",
    `The CAA record at ${caa.name} lets ${who} issue certificates. Add one that says 0 issue "${ours[0]}" beside it.`,
  );
}

function fail(code: DomainProblem["code"], message: string): Verdict {
  return { passes: false, problem: { code, message } };
}

function named(addresses: string[]): string {
  const records = addresses.slice(0, 4).map((each) => `${addressType(each)} record ${each}`);
  return new Intl.ListFormat("en-GB").format(records);
}

/** Records can hold any bytes at any length, and PostgreSQL would refuse a NUL. */
function excerpt(values: string[]): string {
  const text = values.join(", ").replace(/[^ -~]/g, "?");
  return text.length > 120 ? `${text.slice(0, 120)}…` : text;
}
