import type { ReactElement } from "react";
import ReactMarkdown, { type Components, type ExtraProps } from "react-markdown";
import remarkGfm from "remark-gfm";
import { href, type LinkBase } from "@/lib/portal/links";
import { sizedPicture } from "@/lib/portal/picture-sizes";
import { LABEL } from "@/lib/routing/slug";
import { ASSET_BASE, IMAGE_NAME } from "@/lib/theme/asset-name";
import { anyLink } from "@/lib/validation/links";

type Element = NonNullable<ExtraProps["node"]>;
type Node = Element["children"][number];

/** How release 0.1.0 rendered a page, which a compiled page must still match, but for `srcset`. */
export function ReleasedMarkdown({
  base,
  children,
}: {
  base: LinkBase;
  children: string;
}): ReactElement {
  const components: Components = {
    a: ({ node, href: link, ...rest }) =>
      link ? <a {...rest} href={href({ base }, link)} /> : <>{rest.children}</>,
    img: ({ src, alt = "", title }) => {
      const name = String(src).replace(`${ASSET_BASE}/`, "");
      if (!IMAGE_NAME.test(name)) return <>{alt}</>;
      return (
        <img alt={alt} title={title} loading="lazy" {...sizedPicture({ base }, name, "prose")} />
      );
    },
    input: ({ checked }) => (
      <input type="checkbox" disabled checked={checked} aria-label={checked ? "Done" : "To do"} />
    ),
    // Both scroll sideways when wide, which a keyboard can do only with the focus on them.
    pre: ({ node, ...rest }) => <pre {...rest} tabIndex={0} />,
    table: ({ node, ...rest }) => (
      <div data-part="table" tabIndex={0}>
        <table {...rest} />
      </div>
    ),
  };
  return (
    <div data-part="prose">
      <ReactMarkdown
        remarkPlugins={[remarkGfm]}
        rehypePlugins={[headings]}
        components={components}
        urlTransform={safeLink}
      >
        {children}
      </ReactMarkdown>
    </div>
  );
}

/** Reads a link as the studio's link fields do. Any other scheme gives the empty string. */
function safeLink(link: string): string {
  if (/^(mailto|tel):/i.test(link)) return link;
  return anyLink.safeParse(LABEL.test(link) ? `/${link}` : link).data ?? "";
}

/** Gives each heading an id to link to, and leaves the first level to the page's title. */
function headings(): (tree: { children: Node[] }) => void {
  return ({ children }) => {
    const seen = new Map([["content", 1]]);
    for (const node of children) {
      if (node.type !== "element" || !/^h\d$/.test(node.tagName)) continue;
      const name = slugify(textOf(node)) || "section";
      const times = (seen.get(name) ?? 0) + 1;
      seen.set(name, times);
      node.properties.id = times > 1 ? `${name}_${times}` : name;
      if (node.tagName === "h1") node.tagName = "h2";
    }
  };
}

function slugify(name: string): string {
  const plain = name.normalize("NFKD").toLowerCase().replaceAll("ß", "ss");
  const dashed = plain.replace(/[\p{M}'’]/gu, "").replace(/[^a-z\d]+/g, "-");
  return dashed.slice(0, 63).replace(/^-|-$/g, "");
}

function textOf(node: Node): string {
  if (node.type === "element") return node.children.map(textOf).join("");
  return "value" in node ? node.value : "";
}
