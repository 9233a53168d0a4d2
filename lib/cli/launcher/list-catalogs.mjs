import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * Keeps the catalogues' index in step with their folder, so that a language is one file. Our
 * bundlers share no way to import a folder.
 *
 * @param {string} root
 */
export function listCatalogs(root) {
  const folder = join(root, "lib/i18n/catalogs");
  const tags = readdirSync(folder)
    .filter((file) => file.endsWith(".json"))
    .map((file) => file.slice(0, -".json".length))
    .sort();
  const nameOf = (/** @type {string} */ tag) => `${tag.replaceAll("-", "")}Catalog`;
  const source = [
    "// Written from this folder's files whenever Tincture is started or tested.",
    ...tags.map((tag) => `import ${nameOf(tag)} from "./${tag}.json" with { type: "json" };`),
    "",
    "export const CATALOGS = {",
    ...tags.map((tag) => `  ${tag.includes("-") ? `"${tag}"` : tag}: ${nameOf(tag)},`),
    "};",
    "",
  ].join("\n");
  const index = join(folder, "index.ts");
  if (readFileSync(index, "utf8").replaceAll("\r", "") !== source) writeFileSync(index, source);
}
