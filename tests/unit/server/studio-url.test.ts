import fc from "fast-check";
import { expect, test } from "vitest";
import { studioUrl } from "@/lib/server/auth/studio-url";
import { readSettings } from "@/lib/server/infra/settings";
import { shared } from "@/lib/server/infra/shared";

const HOME = "https://studio.example/";
shared("settings", () => readSettings({ APP_URL: HOME }));

test("a path in the studio is kept", () => {
  expect(studioUrl("/join?token=abc")).toBe(`${HOME}join?token=abc`);
});

test("nothing leads out of the studio", () => {
  const piece = fc.constantFrom(
    "/",
    "\\",
    "\t",
    "@",
    ".",
    ":",
    "https:",
    "http:",
    "blob:",
    "javascript:",
    "studio.example",
    "other.example",
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => studioUrl(pieces.join("")).startsWith(HOME)),
    { seed: 1, numRuns: 2000 },
  );
});
