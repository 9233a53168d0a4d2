import type { DomainProblem, DomainSummary } from "@/lib/schemas/domains";
import type { Domain } from "@/lib/server/infra/generated/client";

const STALLS_CERTIFICATE: DomainProblem["code"][] = ["caa", "stray_address"];

export function problemsOf({ problems }: Domain): DomainProblem[] {
  return problems as unknown as DomainProblem[];
}

export function statusOf(domain: Domain): DomainSummary["status"] {
  if (!domain.verifiedName) return "unverified";
  const isStalled = problemsOf(domain).some(({ code }) => STALLS_CERTIFICATE.includes(code));
  return domain.isRouted && !isStalled ? "live" : "verified";
}
