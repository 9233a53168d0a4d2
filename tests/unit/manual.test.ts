import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Markdown from "react-markdown";
import remarkGfm from "remark-gfm";
import { expect, test } from "vitest";

const DOCS = readdirSync("docs", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".md"))
  .map((file) => join("docs", file));
const PAGES = [...readdirSync(".").filter((file) => file.endsWith(".md")), ...DOCS];

const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];

/** Every node of a page, from the parser that the portal already uses. */
function parse(page: string) {
  const nodes = [];
  const collect = () => (tree) => void nodes.push(...flatten(tree));
  Markdown({ children: readFileSync(page, "utf8"), remarkPlugins: [remarkGfm, collect] });
  return nodes;
}

const NODES = new Map(PAGES.map((page) => [page, parse(page)]));

/** The ids that GitHub gives a page's headings. */
function anchorsOf(page: string) {
  const headings = NODES.get(page)?.filter(({ type }) => type === "heading") ?? [];
  return headings.map((heading) =>
    flatten(heading)
      .map(({ value = "" }) => value)
      .join("")
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function relativeLinksOf(page: string) {
  return NODES.get(page)
    .filter(({ url }) => url && !URL.canParse(url))
    .map(({ url }) => {
      const [path, anchor] = decodeURI(url).split("#");
      return { url, file: path ? join(dirname(page), path) : page, anchor };
    });
}

test.each(PAGES)("every relative link and anchor in %s resolves", (page) => {
  const broken = relativeLinksOf(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ url }) => url)).toEqual([]);
});

test("docs/README.md lists every page", () => {
  const listed = ["docs/README.md", ...relativeLinksOf("docs/README.md").map(({ file }) => file)];
  expect(DOCS.filter((page) => !listed.includes(page))).toEqual([]);
});
