import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { loadEnvFile } from "@/lib/cli/env-file";
import { readSettings, SETTING_NAMES } from "@/lib/server/infra/settings";
import { removeFolder, scratchFolder } from "../../support/scratch";

test("none is required, and the defaults follow from each other", () => {
  const settings = readSettings({ PORT: " 4000 ", DATABASE_URL: "" });
  expect(settings).toMatchObject({
    PARTNER_DOMAIN: "localhost",
    BIND_ADDRESS: "127.0.0.1",
    DATABASE_URL: undefined,
  });
  expect(settings.APP_URL.origin).toBe("http://localhost:4000");
});

test.each(["*.Portals.example.com", "https://portals.example.com/", ".portals.example.com:443"])(
  "PARTNER_DOMAIN may be typed as %s",
  (PARTNER_DOMAIN) =>
    expect(readSettings({ PARTNER_DOMAIN }).PARTNER_DOMAIN).toBe("portals.example.com"),
);

test.each([
  ["PORT", "eighty"],
  ["APP_URL", "studio.example.com"],
  ["APP_URL", "https://example.com/studio"],
  ["DATABASE_URL", "mysql://localhost"],
  ["AUTH_SECRET", "short"],
  ["PASSWORD_SIGN_IN", "false"],
  ["PARTNER_PATH_PREFIX", "/api"],
])("a bad %s (%s) is named", (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name}: `));
});

test("every setting is documented", () => {
  const manual = readFileSync("docs/operating/settings.md", "utf8");
  expect(SETTING_NAMES.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});

test.each(["utf8", "utf16le"])(".env is read as Windows saves it, in %s", (encoding) => {
  const folder = scratchFolder();
  onTestFinished(() => removeFolder(folder));
  const text = '\ufeffPORT=4000\r\n# a note\r\nexport DATA_DIR = "Données 1"\r\nS3_REGION=file\r\n';
  writeFileSync(join(folder, ".env"), Buffer.from(text, encoding));
  const env = { S3_REGION: "shell" };
  loadEnvFile(join(folder, ".env"), env);
  expect(env).toEqual({ PORT: "4000", DATA_DIR: "Données 1", S3_REGION: "shell" });
});

test.each([
  ["PORT 4000", /line 2: PORT has no =/],
  ["AUTH_SECRET=before#after", /line 2: AUTH_SECRET has a #/],
  ["DATA_DIR=M\xc3\xa2f\xe4", /mixes UTF-8/],
])(".env with %j is refused, and not misread", (line, message) => {
  const folder = scratchFolder();
  onTestFinished(() => removeFolder(folder));
  writeFileSync(join(folder, ".env"), `S3_REGION="a#b" # fine\n${line}\n`, "latin1");
  expect(() => loadEnvFile(join(folder, ".env"), {})).toThrow(message);
});

test.each([
  ["INFO", "info"],
  ["Warning", "warn"],
])("LOG_LEVEL may be typed as %s", (LOG_LEVEL, level) =>
  expect(readSettings({ LOG_LEVEL }).LOG_LEVEL).toBe(level),
);

test.each([
  [{ S3_REGION: "auto", AWS_REGION: "eu-west-1" }, "auto"],
  [{ S3_REGION: "", AWS_REGION: "eu-west-1", AWS_DEFAULT_REGION: "eu-north-1" }, "eu-west-1"],
  [{ AWS_REGION: " ", AWS_DEFAULT_REGION: "eu-north-1" }, "eu-north-1"],
  [{}, "us-east-1"],
])("the bucket's region under %j is %s", (env, region) =>
  expect(readSettings(env).S3_REGION).toBe(region),
);
