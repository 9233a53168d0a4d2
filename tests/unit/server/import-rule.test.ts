import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

test.each([
  ["lib/theme/x.ts", "react", false],
  ["lib/routing/x.ts", "node:fs", false],
  ["lib/palette/x.ts", "@/lib/server/infra/log", false],
  ["lib/server/infra/x.ts", "@/lib/server/themes/get-draft", false],
  ["lib/server/themes/x.ts", "@/app/api/health/route", false],
  ["lib/server/themes/x.ts", "../infra/log", false],
  ["app/x.ts", "@/lib/server/infra/database", false],
  ["components/x.ts", "@/lib/server/themes/get-draft", false],
  ["app/x.ts", "@/lib/server/themes/get-draft", true],
  ["lib/server/themes/x.ts", "@/lib/server/infra/database", true],
  ["lib/server/infra/x.ts", "@/lib/routing/host", true],
])("%s importing %s is allowed: %s", async (filePath, source, isAllowed) => {
  const [{ messages }] = await eslint.lintText(`export { x } from "${source}";`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(
    isAllowed ? [] : ["@typescript-eslint/no-restricted-imports"],
  );
});
