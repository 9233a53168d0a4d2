import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A new folder that only its owner can enter, as root's home is. */
export function scratchFolder() {
  return mkdtempSync(join(tmpdir(), "tincture-test-"));
}

export function removeFolder(path) {
  rmSync(path, { recursive: true, force: true, maxRetries: 3 });
}
