import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const enginesOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, "utf8")).engines;

function helpOn(value) {
  const pretend = `Object.defineProperty(process.versions, "node", ${JSON.stringify({ value })})`;
  const args = ["--import", `data:text/javascript,${pretend}`, "lib/cli/bin.mjs", "--help"];
  return spawnSync(process.execPath, args, { encoding: "utf8" });
}

test("the package asks for the releases of Node that Prisma does", () => {
  expect(enginesOf(".")).toEqual(enginesOf("node_modules/prisma"));
});

test.for(["18.20.4", "20.18.3", "21.7.3", "22.11.0", "23.11.0"])(
  "Node %s is refused",
  (version) => {
    expect(helpOn(version)).toMatchObject({
      status: 1,
      stderr: `Tincture needs Node 20.19+, 22.12+ or 24+; this is ${version}.\n`,
    });
  },
);

test.for(["22.12.0", "24.0.0"])("Node %s is let through", (version) => {
  expect(helpOn(version).stdout).toContain("Usage: tincture");
});
