import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { redact } from "@/lib/server/infra/redact";
import { randomToken } from "@/lib/server/infra/secrets";

const PLACES = [
  (token) => token,
  (token) => `Request body exceeded 24MB for /join?token=${token}. Only the first part is kept.`,
  (token) => `GET /share/${token}/about 200`,
  (token) => `/sign-in?next=${encodeURIComponent(`/join?token=${token}`)}`,
  (token) => encodeURIComponent(`https://studio.example/share/${token}`),
  (token) => `{ key: 'tk_${token}' }`,
];

test("a token is hidden wherever it stands", () => {
  const anyBytes = fc.noBias(fc.uint8Array({ minLength: 32, maxLength: 32 }));
  fc.assert(
    fc.property(anyBytes, fc.constantFrom(...PLACES), fc.string(), (bytes, place, noise) => {
      const token = Buffer.from(bytes).toString("base64url");
      expect(redact(noise + place(token) + noise)).not.toContain(token.slice(-20));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  [
    "/api/auth/callback/oidc?code=a.1&state=b",
    "/api/auth/callback/oidc?code=[redacted]&state=[redacted]",
  ],
  ["/share/cut-short-by-a-mail-client/about", "/share/[redacted]/about"],
  ["authorization: Bearer abc.def", "authorization: Bearer [redacted]"],
  ["smtp://me:secret@mail.example", "smtp://[redacted]@mail.example"],
  ["whsec_ab+c/d=", "whsec_[redacted]"],
  ["studio-session=eyJhbGci..iv.text.tag; mode=dark", "studio-session=[redacted]; mode=dark"],
])("%s is known by its place", (text, hidden) => expect(redact(text)).toBe(hidden));

test.each([
  "at render (/srv/app/share/[token]/layout.tsx:12:3)",
  "at file:///srv/node_modules/@prisma/client/runtime.js:1:2",
  `No file partners/01936c1e-7b7a-7cc2-8f3e-0a1b2c3d4e5f/${"ab12".repeat(16)}.png`,
  "Is the server running? Port=5432",
])("what an operator needs stays: %s", (text) => expect(redact(text)).toBe(text));

test("no way of writing to the process's output lets a token through", () => {
  const token = randomToken();
  const program = `
    import { captureConsole, log, redactOutput } from "./lib/server/infra/log.ts";
    const url = "/share/${token}";
    captureConsole();
    redactOutput();
    log().error({ err: new Error(url, { cause: new Error(url) }), deep: [{ url }] }, "\\n${token}");
    console.warn(url);
    console.error(new TypeError(url));
    process.emitWarning(url);
    console.log({ url });
    process.stdout.write(Buffer.from(url));`;
  const flags = ["--import", "tsx", "--input-type", "module", "--eval", program];
  const { stdout, stderr } = spawnSync(process.execPath, flags, {
    encoding: "utf8",
    env: { ...process.env, LOG_LEVEL: "info" },
  });
  expect(stdout + stderr).not.toContain(token);
  expect(stdout).toBe("{ url: '/share/[redacted]' }\n/share/[redacted]");
  expect(
    stderr
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { msg: "\n[redacted]", err: { stack: expect.stringContaining("/share/[redacted]\n") } },
    { msg: "share/[redacted]" },
    { err: { message: "/share/[redacted]" } },
    { msg: "/share/[redacted]" },
  ]);
});

test.runIf(process.platform === "linux")(
  "a log on a full disk fails nobody who writes to it",
  () => {
    const program = `
    import { log } from "./lib/server/infra/log.ts";
    for (const word of ["one", "two", "three"]) log().error(word);
    console.log("Still here");`;
    const full = openSync("/dev/full", "w");
    const flags = ["--import", "tsx", "--input-type", "module", "--eval", program];
    const { status, stdout } = spawnSync(process.execPath, flags, {
      stdio: ["ignore", "pipe", full],
      env: { ...process.env, LOG_LEVEL: "info" },
    });
    closeSync(full);
    expect([status, String(stdout)]).toEqual([0, "Still here\n"]);
  },
);
