import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { findProgram } from "../support/chromium.mjs";

/**
 * A folder with Node 24 in it: that of NODE_24_PATH, or conda-forge's build, put under `scratch`.
 * Where there is neither it is left out, aloud, but never in CI.
 */
export function findNode24(scratch: string) {
  const node = process.env.NODE_24_PATH || fromCondaForge(join(scratch, "node-24"));
  if (!node) {
    assert(!process.env.CI, "Install micromamba, or name a Node 24 in NODE_24_PATH.");
    console.log("There is no micromamba and no NODE_24_PATH, so Node 24 is NOT tried.");
    return undefined;
  }
  assert.match(String(execFileSync(node, ["--version"])), /^v24\./);
  return dirname(node);
}

function fromCondaForge(prefix: string) {
  if (!findProgram("micromamba")) return undefined;
  const channel = ["--override-channels", "--channel", "conda-forge"];
  execFileSync("micromamba", ["create", "-qy", "--prefix", prefix, ...channel, "nodejs=24"]);
  return join(prefix, "bin", "node");
}
