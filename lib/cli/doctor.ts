import { diagnoseMail } from "@/lib/server/email/diagnose-mail";
import { diagnoseSpfInclude } from "@/lib/server/email/sending-domain/diagnose-spf-include";
import { withDeadline } from "@/lib/server/infra/deadline";
import { type Diagnosis, SetupError } from "@/lib/server/infra/diagnosis";
import { diagnoseDisk } from "@/lib/server/infra/disk";
import { diagnoseDatabase, diagnoseDirectUrl } from "@/lib/server/infra/postgres/diagnose";
import { diagnoseStorage } from "@/lib/server/infra/storage/diagnose";
import { diagnoseIssuer } from "@/lib/server/users/diagnose-issuer";

/** By the name that is printed. None may need the database to be open, or change any data. */
type Checks = Record<string, () => Promise<Diagnosis>>;

const CHECKS: Checks = {
  Database: diagnoseDatabase,
  "Direct URL": diagnoseDirectUrl,
  Storage: diagnoseStorage,
  Disk: diagnoseDisk,
  Mail: diagnoseMail,
  SPF: diagnoseSpfInclude,
  Issuer: diagnoseIssuer,
};

/** Above each client's own timeout, whose error says more. */
const DEADLINE_MS = 20_000;

const LATE: Diagnosis = {
  status: "failed",
  message: `There was no answer within ${DEADLINE_MS / 1000} seconds.`,
  cure: "Check its address, and any firewall on the way.",
};

export interface Finding extends Diagnosis {
  check: string;
}

/** Runs the checks side by side, so that one that hangs or throws costs the others nothing. */
export function runChecks(checks: Checks = CHECKS): Promise<Finding[]> {
  return Promise.all(
    Object.entries(checks).map(async ([check, diagnose]) => ({
      check,
      ...(await withDeadline(diagnose(), DEADLINE_MS, () => LATE).catch(toDiagnosis)),
    })),
  );
}

function toDiagnosis(error: unknown): Diagnosis {
  if (error instanceof SetupError) return error.diagnosis;
  return { status: "failed", message: error instanceof Error ? error.message : String(error) };
}

/** A table for a person at a terminal. */
export function describeFindings(findings: Finding[]): string {
  const width = Math.max(...findings.map(({ check }) => check.length)) + 2;
  const rows = findings.map(({ check, status, message, cure }) => {
    const head = (status === "failed" ? "FAILED" : status).padEnd(9) + check.padEnd(width);
    const text = cure ? `${message}\n→ ${cure}` : message;
    return head + text.replaceAll("\n", `\n${" ".repeat(head.length)}`);
  });
  return rows.join("\n");
}
