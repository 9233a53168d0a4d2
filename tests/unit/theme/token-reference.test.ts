import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { TOKEN_REFERENCE_PATH, tokenReference } from "@/tests/support/token-reference";

test("docs/integrating/tokens.md is current; `npm run docs:tokens` rewrites it", async () => {
  expect(await readFile(TOKEN_REFERENCE_PATH, "utf8")).toBe(await tokenReference());
});
