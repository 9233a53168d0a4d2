import { parseDocument, settingsSchema, type ThemeDocument } from "@/lib/theme/document";
import { AppError } from "@/lib/validation/errors";
import { importColors } from "./colors";
import { readCss } from "./css";
import { decodeText, refuseDamage } from "./decode";
import { readDtcg } from "./dtcg";
import { readDtcgResolver } from "./dtcg-resolver";
import type { Entry } from "./entry";
import { Inventory } from "./inventory";
import { isObject, type JsonObject, readJson } from "./json";
import { MAX_IMPORT_BYTES } from "./limits";
import { readRegistryItem } from "./registry";
import { importValues } from "./values";

export type ImportFormat = "json" | "shadcn" | "shadcn-registry" | "dtcg" | "dtcg-resolver";

export interface ImportedTheme {
  document: ThemeDocument;
  /** The file's variables or tokens that had no effect, by their own names. */
  unused: string[];
  format: ImportFormat;
}

/** A line that is a Markdown fence or a `//` comment. No JSON string can hold a whole line. */
const ASIDE = /(?<![^\n])[ \t]*(```|\/\/(?![^\n]*\*\/))[^\n]*/g;

function unsupported(): AppError {
  const known = "a theme exported as JSON, shadcn/ui CSS or a registry item, or Design Tokens";
  return new AppError("unsupported_format", `No theme was found in this file. Import ${known}.`);
}

/** Leaves out unset fields and empty groups, so that a merge changes only what the file gave. */
function compact(group: object): JsonObject {
  const fields = Object.entries(group)
    .map(([name, value]) => [name, isObject(value) ? compact(value) : value])
    .filter(([, value]) => (isObject(value) ? Object.keys(value).length > 0 : value !== undefined));
  return Object.fromEntries(fields);
}

function fromEntries(format: ImportFormat, entries: Entry[]): ImportedTheme {
  if (entries.length === 0) throw unsupported();
  const inventory = new Inventory(entries);
  const document = parseDocument(
    compact({ ...importColors(inventory), ...importValues(inventory) }),
  );
  return { document, unused: inventory.unused(), format };
}

function fromJson(json: unknown): ImportedTheme {
  if (!isObject(json)) throw unsupported();
  const own = isObject(json.document) && "formatVersion" in json.document ? json.document : json;
  const asOwn = (): ImportedTheme => ({ document: parseDocument(own), unused: [], format: "json" });
  if ("formatVersion" in own) return asOwn();
  if (isObject(json.cssVars)) return fromEntries("shadcn-registry", readRegistryItem(json.cssVars));
  if ("resolutionOrder" in json) return fromEntries("dtcg-resolver", readDtcgResolver(json));

  const tokens = readDtcg(json);
  const handWritten = Object.keys(json).some((name) => Object.hasOwn(settingsSchema.shape, name));
  return tokens.length === 0 && handWritten ? asOwn() : fromEntries("dtcg", tokens);
}

/** Keeps its line breaks, so that messages still name the right line. */
function withoutComments(css: string): string {
  return css.replace(/\/\*[^]*?(\*\/|$)/g, (comment) => comment.replace(/[^\n]/g, ""));
}

/** Reads a theme file, whose format and text encoding are told from its contents. */
export function importTheme(bytes: Uint8Array): ImportedTheme {
  if (bytes.length > MAX_IMPORT_BYTES) {
    throw new AppError(
      "too_large",
      `A theme file may be ${MAX_IMPORT_BYTES / 2 ** 20} MB at most.`,
    );
  }
  const { text: decoded, wellFormed } = decodeText(bytes);
  const text = decoded.replace(ASIDE, "");
  // `[data-theme]` starts a stylesheet, and any other bracket JSON.
  const isJson = /^(\{|\[\s*[^a-z\s])/i.test(text.trimStart());
  if (!isJson && !/--[^\s:]{1,100}\s{0,20}:/.test(text)) throw unsupported();
  if (!wellFormed) refuseDamage(isJson ? text : withoutComments(text));
  return isJson ? fromJson(readJson(text)) : fromEntries("shadcn", readCss(text));
}
