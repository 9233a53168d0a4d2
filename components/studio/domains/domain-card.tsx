import { ChevronRight } from "lucide-react";
import type { ReactElement } from "react";
import { Ago } from "@/components/studio/ago";
import { Card } from "@/components/ui/layout";
import { Badge, Notice } from "@/components/ui/notice";
import type { DomainSummary } from "@/lib/schemas/domains";
import { DnsRecords } from "./dns-records";
import { type DomainActions, DomainControls } from "./domain-controls";

const STATUS = {
  unverified: { tone: "info", label: "Not verified" },
  verified: { tone: "warning", label: "Verified, needs attention" },
  live: { tone: "success", label: "Live" },
} as const;

interface Props {
  domain: DomainSummary;
  themes: string[];
  /** Absent for those who may only look. */
  actions?: DomainActions;
}

export function DomainCard({ domain, themes, actions }: Props): ReactElement {
  const { name, url, status, primary, problems, records, aliasTarget } = domain;
  const needsWork = status !== "live" || problems.length > 0;
  return (
    <Card>
      <div className="flex flex-col gap-4 p-4 sm:p-6">
        <div>
          <div className="flex flex-wrap items-center gap-2">
            <h2 className="mr-1 min-w-0 font-semibold tracking-tight wrap-anywhere">
              {status === "unverified" ? (
                name
              ) : (
                <a href={url} target="_blank" className="underline-offset-4 hover:underline">
                  {name}
                </a>
              )}
            </h2>
            <span aria-live="polite" className="flex gap-2">
              <Badge tone={STATUS[status].tone}>{STATUS[status].label}</Badge>
              {primary && <Badge>Primary</Badge>}
            </span>
          </div>
          <p className="mt-1 text-sm wrap-anywhere text-text-muted">
            {describeUse(domain)}{" "}
            {domain.checkedAt ? (
              <>
                Checked <Ago at={domain.checkedAt} />.
              </>
            ) : (
              "Checking…"
            )}
          </p>
        </div>
        {problems.length > 0 && (
          <Notice tone={problems.every(isExpected) ? "info" : "warning"}>
            <ul className="flex flex-col gap-2">
              {problems.map(({ code, message }) => (
                <li key={code}>{message}</li>
              ))}
            </ul>
          </Notice>
        )}
        <details open={needsWork} className="group">
          <summary className="flex w-fit cursor-pointer list-none items-center gap-1 rounded-sm py-0.5 text-sm font-medium">
            <ChevronRight className="size-4 text-text-muted group-open:rotate-90" aria-hidden />
            DNS records
          </summary>
          <div className="mt-3 flex flex-col gap-1">
            <DnsRecords records={records} />
            <p className="text-xs wrap-anywhere text-text-muted">
              {aliasTarget &&
                `A bare domain cannot have a CNAME. An ALIAS or ANAME record for ${aliasTarget}, if your provider has them, does the work of A and AAAA records. `}
              Changes can take up to a day to be seen. We keep checking.
            </p>
          </div>
        </details>
      </div>
      {actions && <DomainControls domain={domain} themes={themes} actions={actions} />}
    </Card>
  );
}

/** Records that have not been made yet are a step to take, and no cause for alarm. */
function isExpected({ code }: DomainSummary["problems"][number]): boolean {
  return code === "no_proof" || code === "no_route";
}

function describeUse({ status, redirectsTo, theme }: DomainSummary): string {
  if (status === "unverified") return "Serves nothing until its TXT record is found.";
  return redirectsTo ? `Redirects to ${redirectsTo}.` : `Serves the ${theme ?? "default"} theme.`;
}
