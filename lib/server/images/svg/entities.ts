import { IMAGE_LIMITS, tooManyBytes } from "@/lib/server/images/limits";
import { tooComplex } from "./errors";

const DECLARATION = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const REFERENCE = /&([\w.:-]{1,100});/g;
const MAX_NESTING = 8;

/**
 * Expands the entities that `doctype` declares, as Illustrator does for namespaces and styles.
 * One that names a file or an address stands for nothing.
 */
export function expandEntities(doctype: string, body: string): string {
  const values = new Map<string, string>();
  for (const [, name = "", double, single] of doctype.matchAll(DECLARATION)) {
    if (!values.has(name)) values.set(name, double ?? single ?? "");
  }
  if (values.size === 0) return body;

  let bytesLeft = IMAGE_LIMITS.bytes - body.length;
  let referencesLeft = IMAGE_LIMITS.svgSubstitutions;
  const expand = (text: string, depth: number): string =>
    text.replace(REFERENCE, (reference, name: string) => {
      const value = values.get(name);
      if (value === undefined) return reference;
      if (depth >= MAX_NESTING || --referencesLeft < 0) {
        throw tooComplex("its entities expand too many times");
      }
      bytesLeft -= value.length;
      if (bytesLeft < 0) throw tooManyBytes("With its entities expanded, the SVG");
      return expand(value, depth + 1);
    });
  return expand(body, 0);
}
