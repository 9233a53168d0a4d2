import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { TYPE } from "@formatjs/icu-messageformat-parser";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { CATALOGS } from "@/lib/i18n/catalogs";
import { languageTag } from "@/lib/i18n/language";
import { MESSAGES } from "@/lib/i18n/messages";
import { parseMessage } from "@/lib/i18n/wording";
import { parseDocument } from "@/lib/theme/document";

function placeholders(text) {
  const named = parseMessage(text).filter(({ type }) => type !== TYPE.literal);
  return [...new Set(named.map((element) => "value" in element && element.value))].sort();
}

test("every file is listed, under a canonical tag", () => {
  const files = readdirSync("lib/i18n/catalogs").filter((file) => file.endsWith(".json"));
  const tags = Object.keys(CATALOGS).map((tag) => `${languageTag.parse(tag)}.json`);
  expect(tags.sort()).toEqual(files.sort());
});

describe.each(Object.entries(CATALOGS))("%s", (tag, catalog) => {
  test("has English's keys, each with English's placeholders", () => {
    expect(Object.keys(catalog)).toEqual(Object.keys(CATALOGS.en));
    for (const [key, text] of Object.entries(catalog)) {
      expect(text.trim(), key).not.toBe("");
      expect(placeholders(text), key).toEqual(placeholders(CATALOGS.en[key]));
    }
  });

  test("has every plural form of its language", () => {
    const forms = new Intl.PluralRules(tag).resolvedOptions().pluralCategories.sort();
    const plurals = Object.values(catalog)
      .flatMap(parseMessage)
      .filter((element) => element.type === TYPE.plural);
    expect(plurals).toHaveLength(4);
    for (const { options } of plurals) expect(Object.keys(options).sort()).toEqual(forms);
  });

  test("could be typed in as a partner's own wording", () => {
    const wording = Object.fromEntries(Object.keys(MESSAGES).map((key) => [key, catalog[key]]));
    expect(Object.keys(parseDocument({ wording }).wording!)).toEqual(Object.keys(MESSAGES));
  });
});

test("no page, component or mail template spells out words of its own", () => {
  const files = ["app/portal", "components/portal", "lib/server/email/templates"].flatMap(
    (folder) =>
      readdirSync(folder, { recursive: true })
        .map((file) => join(folder, String(file)))
        .filter((file) => file.endsWith(".tsx")),
  );
  const found: string[] = [];
  for (const file of files) {
    const visit = (node) => {
      const isLabel =
        ts.isStringLiteral(node) &&
        (ts.isJsxAttribute(node.parent) || ts.isPropertyAssignment(node.parent)) &&
        /^(aria-label|alt|label|placeholder|title)$/.test(node.parent.name.getText());
      if ((ts.isJsxText(node) || isLabel) && /[a-z]{2}/i.test(node.getText())) {
        found.push(`${file}: ${node.getText().trim()}`);
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true));
  }
  expect(files.length).toBeGreaterThan(30);
  expect(found).toEqual([]);
});
