import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();
const [BAN, ORDER] = ["@typescript-eslint/no-restricted-imports", "boundaries/dependencies"];

async function brokenRules(filePath: string, text: string) {
  const [{ messages }] = await eslint.lintText(text, { filePath });
  return messages.map(({ ruleId }) => ruleId).sort();
}

test.each([
  ["lib/theme/x.ts", "react", [BAN]],
  ["lib/routing/x.ts", "node:fs", [BAN]],
  ["lib/palette/x.ts", "@/lib/server/infra/log", [BAN, ORDER]],
  ["lib/validation/x.ts", "@/lib/theme/roles", [ORDER]],
  ["lib/server/infra/x.ts", "@/lib/server/themes/get-draft", [ORDER]],
  ["lib/server/themes/x.ts", "@/lib/server/portal/load-portal", [ORDER]],
  ["lib/server/users/x.ts", "@/lib/server/members/links", [ORDER]],
  ["lib/server/themes/x.ts", "@/lib/server/workers", [BAN]],
  ["lib/server/themes/x.ts", "@/lib/cli/serve", [ORDER]],
  ["lib/server/email/x.ts", "@/components/ui/button", [BAN]],
  ["lib/server/themes/x.ts", "@/app/api/health/route", [BAN]],
  ["lib/server/themes/x.ts", "../infra/log", [BAN]],
  ["lib/server/unlisted/x.ts", "zod", ["boundaries/no-unknown-files"]],
  ["app/x.ts", "@/lib/server/infra/database", [BAN]],
  ["components/x.ts", "@/lib/server/themes/get-draft", [BAN]],
  ["app/x.ts", "@/lib/server/themes/get-draft", []],
  ["lib/server/portal/x.ts", "@/lib/server/themes/get-draft", []],
  ["lib/server/themes/x.ts", "@/lib/server/infra/database", []],
  ["lib/server/infra/x.ts", "@/lib/routing/host", []],
])("%s importing %s breaks %j", async (filePath, source, rules) => {
  expect(await brokenRules(filePath, `export { x } from "${source}";`)).toEqual(rules);
});

test("the order holds for types too", async () => {
  const text = 'import type { X } from "@/lib/server/portal/get-portal";\nexport type Y = X;';
  expect(await brokenRules("lib/server/themes/x.ts", text)).toEqual([ORDER]);
});
