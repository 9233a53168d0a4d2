import type { Command } from "commander";

export function registerDoctor(program: Command): void {
  program
    .command("doctor")
    .description("try each service that the settings name, and say how to cure any fault")
    .option("--json", "print the findings as JSON")
    .action(async ({ json }: { json?: boolean }) => {
      const { settings } = await import("@/lib/server/infra/settings");
      const { describeFindings, runChecks } = await import("@/lib/cli/doctor");
      // A bad setting is reported once, and not by every check.
      settings();
      const findings = await runChecks();
      const status = findings.some((finding) => finding.status === "failed") ? 1 : 0;
      const report = json ? JSON.stringify(findings, null, 2) : describeFindings(findings);
      // A check that ran out of time may still hold a socket open.
      process.stdout.write(`${report}\n`, () => process.exit(status));
    });
}
