import { SaxesParser, type SaxesTagPlain } from "saxes";
import { notAnImage } from "@/lib/server/images/decode/sniff";
import { IMAGE_LIMITS } from "@/lib/server/images/limits";
import { expandEntities } from "./entities";
import { malformed, tooComplex } from "./errors";
import type { SvgElement } from "./tree";

const MAX_HARMLESS_FAULTS = 1_000;

/** Prolog parts are matched too, so that a tag inside one is not taken for the root. */
const PROLOG_PART_OR_ROOT =
  /<!--[^]*?(?:-->|$)|<!ENTITY\s+\S+\s+(?:"[^"]*"|'[^']*')|<(?<root>[\w.:-]+)/g;

/** Faults of markup copied from a web page or edited by hand, which lose nothing that is drawn. */
const HARMLESS = /undefined entity|duplicate attribute|malformed comment|no whitespace between/;

/** The document as a tree, without comments, namespaces, or other vocabularies' markup. */
export function parseSvg(text: string): SvgElement {
  const { start, prefix } = findRoot(text);
  const prolog = text.slice(0, start);
  const end = text.lastIndexOf("svg>");
  const body = expandEntities(
    prolog,
    text.slice(start, end > start ? end + "svg>".length : undefined),
  );

  const document: SvgElement = { name: "", attributes: new Map(), children: [] };
  const open = [document];
  let elements = 0;
  let faults = 0;
  const parser = new SaxesParser();
  parser.ENTITIES.nbsp = "\u00a0";
  parser.on("error", (cause) => {
    if (HARMLESS.test(cause.message) && ++faults <= MAX_HARMLESS_FAULTS) return;
    const line = prolog.split("\n").length + parser.line - 1;
    throw malformed(`its markup is broken or cut short at line ${line}`, cause);
  });
  parser.on("opentag", (tag) => {
    if (++elements > IMAGE_LIMITS.svgElements)
      throw tooComplex(
        `it has over ${IMAGE_LIMITS.svgElements.toLocaleString("en")} shapes and other elements`,
      );
    if (open.length > IMAGE_LIMITS.svgDepth) throw tooComplex("its groups are nested too deeply");
    const element = toElement(tag, prefix);
    if (!element.name.includes(":")) open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", (content) => open.at(-1)?.children.push(content));
  parser.on("cdata", (content) => open.at(-1)?.children.push(content));
  parser.write(body).close();

  const [root] = document.children;
  if (typeof root !== "object") throw notAnImage();
  return root;
}

function findRoot(text: string): { start: number; prefix: string } {
  const { svgPrologCharacters: limit } = IMAGE_LIMITS;
  for (const match of text.slice(0, limit).matchAll(PROLOG_PART_OR_ROOT)) {
    const name = match.groups?.root;
    if (name === undefined) continue;
    if (name !== "svg" && !name.endsWith(":svg")) throw notAnImage();
    return { start: match.index, prefix: name.slice(0, -"svg".length) };
  }
  if (!/^\s*<[?!]/.test(text) || !text.includes("<svg", limit - "<svg".length)) throw notAnImage();
  throw tooComplex(`over ${limit / 1024} KB of comments and declarations come before its drawing`);
}

/** Goes by prefix, not namespace: SVG copied out of HTML declares none. */
function toElement(tag: SaxesTagPlain, prefix: string): SvgElement {
  const attributes = new Map<string, string>();
  for (const [name, value] of Object.entries(tag.attributes)) {
    if (name.endsWith(":href")) attributes.set("href", tag.attributes.href ?? value);
    else if (/^(?!xmlns$)[\w-]+$|^xml:space$/.test(name)) attributes.set(name, value);
  }
  const name = tag.name.startsWith(prefix) ? tag.name.slice(prefix.length) : tag.name;
  return { name: name.replace(/^(svg|x?html):/, ""), attributes, children: [] };
}
