import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { describeFindings, runChecks } from "@/lib/cli/doctor";
import { SetupError } from "@/lib/server/infra/diagnosis";
import { settings } from "@/lib/server/infra/settings";
import { tincture } from "../support/app";
import { scratchPath } from "../support/backup";
import { setRecords, startDns } from "../support/dns";
import { startS3 } from "../support/s3";
import { startSmtp } from "../support/smtp";

async function doctor(env) {
  const { status, stdout, stderr } = await tincture(["doctor", "--json"], env);
  expect(stderr).toBe("");
  return { status, ...Object.fromEntries(JSON.parse(stdout).map((row) => [row.check, row])) };
}

test("with no settings all is well, and nothing is left behind", async () => {
  const DATA_DIR = scratchPath("data");
  expect(await doctor({ DATA_DIR })).toMatchObject({
    status: 0,
    Database: { status: "ok" },
    Storage: { status: "ok" },
    Disk: { message: expect.stringMatching(/has [\d,]+ MB free/) },
  });
  expect(readdirSync(dirname(DATA_DIR))).toEqual([]);
});

test("with the database away, each fault comes with its cure and the command fails", async () => {
  const [s3, smtp, dns] = await Promise.all([startS3(), startSmtp(), startDns()]);
  for (const { stop } of [s3, smtp, dns]) onTestFinished(stop);
  setRecords(dns.zone, "operator.example", { TXT: ["v=spf1 ip4:192.0.2.1 -all"] });
  const env = {
    ...s3.env,
    ...smtp.env,
    ...dns.env,
    S3_BUCKET: "misspelt",
    DATABASE_URL: "postgresql://me:secret@127.0.0.1:1/brands",
    DATABASE_DIRECT_URL: settings().DATABASE_URL,
  };
  expect(await doctor(env)).toMatchObject({
    status: 1,
    Database: { status: "failed", cure: expect.stringContaining("host and port") },
    "Direct URL": { status: "ok" },
    Disk: { status: "skipped" },
    Storage: { status: "failed", cure: "Create the bucket, or correct S3_BUCKET." },
    Mail: { status: "ok" },
    SPF: { status: "ok" },
    Issuer: { status: "skipped" },
  });
});

test("a check that hangs or throws costs the others nothing", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const findings = runChecks({
    Hangs: () => new Promise(() => undefined),
    Throws: () => Promise.reject(new SetupError("It broke.", "Mend it.")),
    Works: async () => ({ status: "ok", message: "Fine." }),
  });
  await vi.advanceTimersByTimeAsync(20_000);
  expect(describeFindings(await findings).split("\n")).toEqual([
    "FAILED   Hangs   There was no answer within 20 seconds.",
    "                 → Check its address, and any firewall on the way.",
    "FAILED   Throws  It broke.",
    "                 → Mend it.",
    "ok       Works   Fine.",
  ]);
});
