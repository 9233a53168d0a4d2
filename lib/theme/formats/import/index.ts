import {
  documentSchema,
  parseDocument,
  settingsSchema,
  type ThemeDocument,
} from "@/lib/theme/document";
import { AppError } from "@/lib/validation/errors";
import { chooseTheme } from "./choose-theme";
import { importColors } from "./colors";
import { readCss } from "./css";
import { decodeText, refuseDamage } from "./decode";
import { modeNamed, tokenEntries } from "./dtcg";
import { readDtcgResolver } from "./dtcg-resolver";
import { type Token, tokenReader } from "./dtcg-tokens";
import { COLOR_SCHEME, type Entry } from "./entry";
import { figmaTokens } from "./figma";
import { Inventory } from "./inventory";
import { atPointer, isObject, type JsonObject, readJson } from "./json";
import { MAX_IMPORT_BYTES } from "./limits";
import { readColor } from "./read-color";
import { isRegistryItem, readRegistryItem } from "./registry";
import { scriptTokens } from "./script";
import { respell } from "./spellings";
import { importValues } from "./values";

/** `json` is our own document, and `shadcn` any stylesheet of CSS variables. */
export type ImportFormat =
  | "json"
  | "shadcn"
  | "shadcn-registry"
  | "scss"
  | "dtcg"
  | "dtcg-resolver"
  | "figma"
  | "plain-json"
  | "script";

interface Foreign {
  format: ImportFormat;
  entries: Entry[];
}

export interface ImportedTheme {
  document: ThemeDocument;
  /** The file's variables or tokens that had no effect, by their own names. */
  unused: string[];
  format: ImportFormat;
}

/** A line that is a Markdown fence or a `//` comment. No JSON string can hold a whole line. */
const ASIDE = /(?<![^\n])[ \t]*(```|\/\/(?![^\n]*\*\/))[^\n]*/g;

const CSS_VARIABLE = /--[^\s:]{1,100}\s{0,20}:/;
const SASS_VARIABLE = /(^|[;(])[ \t]{0,20}[$@][\w-]{1,100} {0,40}:/m;
const SCRIPT =
  /^(export (default|const)|module\.exports|tailwind\.config|(const|let|var) \w+[^\n=]{0,80}=)/m;

function unsupported(): AppError {
  const known = "variables in CSS, Sass or Less, design tokens or other JSON, or a theme object";
  return new AppError("unsupported_format", `No theme was found in this file. Import ${known}.`);
}

/** Leaves out unset fields and empty groups, so that a merge changes only what the file gave. */
function compact(group: object): JsonObject {
  const fields = Object.entries(group)
    .map(([name, value]) => [name, isObject(value) ? compact(value) : value])
    .filter(([, value]) => (isObject(value) ? Object.keys(value).length > 0 : value !== undefined));
  return Object.fromEntries(fields);
}

function fromEntries({ format, entries }: Foreign, primary: string | undefined): ImportedTheme {
  if (entries.length === 0) throw unsupported();
  const theme = chooseTheme(respell(entries), primary);
  const inventory = new Inventory(theme, theme.prefix);
  const mode = theme.startsDark ? { default: "dark" } : {};
  const document = parseDocument(
    compact({ ...importColors(inventory, theme), ...importValues(inventory), mode }),
  );
  const left = entries.filter(
    ({ name, source }) => name !== COLOR_SCHEME && !inventory.taken.has(source),
  );
  return { document, unused: [...new Set(left.map(({ source }) => source))], format };
}

function fromOwn(json: JsonObject, primary: string | undefined): ImportedTheme {
  const document = parseDocument(json);
  if (primary) document.seeds = { ...document.seeds, primary };
  return { document, unused: [], format: "json" };
}

/** Bare values are a theme only if there is a colour among them. */
function plainEntries(tokens: Token[]): Entry[] {
  const entries = tokenEntries(tokens);
  return entries.some(({ value }) => readColor(value)) ? entries : [];
}

function readForeignJson(json: JsonObject): Foreign {
  if (isRegistryItem(json)) return { format: "shadcn-registry", entries: readRegistryItem(json) };
  if ("resolutionOrder" in json)
    return { format: "dtcg-resolver", entries: readDtcgResolver(json) };
  const variables = figmaTokens(json);
  if (variables.length > 0) return { format: "figma", entries: tokenEntries(variables) };
  const tokens = tokenReader()(json);
  if (tokens.every(({ isPlain }) => isPlain))
    return { format: "plain-json", entries: plainEntries(tokens) };
  // Figma itself exports a file for each mode.
  const mode = modeNamed(String(atPointer(json, "#/$extensions/com.figma.modeName")));
  const scheme = mode ? [{ source: COLOR_SCHEME, name: COLOR_SCHEME, value: mode }] : [];
  return { format: "dtcg", entries: [...tokenEntries(tokens), ...scheme] };
}

function fromJson(parsed: unknown, primary: string | undefined): ImportedTheme {
  const json = Array.isArray(parsed) ? { tokens: parsed } : parsed;
  if (!isObject(json)) throw unsupported();
  const own = isObject(json.document) && "formatVersion" in json.document ? json.document : json;
  if ("formatVersion" in own) return fromOwn(own, primary);

  const foreign = readForeignJson(json);
  // Other files have a `brand` or a `typography` too, so ours must show more than such a name.
  const isHandWritten =
    foreign.format === "plain-json" &&
    Object.keys(json).some((name) => Object.hasOwn(settingsSchema.shape, name)) &&
    ("seeds" in json || foreign.entries.length === 0 || documentSchema.safeParse(json).success);
  return isHandWritten ? fromOwn(json, primary) : fromEntries(foreign, primary);
}

function readSource(text: string): Foreign {
  if (SCRIPT.test(text)) return { format: "script", entries: plainEntries(scriptTokens(text)) };
  return { format: SASS_VARIABLE.test(text) ? "scss" : "shadcn", entries: readCss(text) };
}

/** Keeps its line breaks, so that messages still name the right line. */
function withoutComments(css: string): string {
  return css.replace(/\/\*[^]*?(\*\/|$)/g, (comment) => comment.replace(/[^\n]/g, ""));
}

/**
 * Reads a theme file, whose format and text encoding are told from its contents. Where it leaves
 * the brand colour in doubt, the refusal lists `candidates`, and `primary` is the answer.
 */
export function importTheme(bytes: Uint8Array, primary?: string): ImportedTheme {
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
  if (!isJson && ![CSS_VARIABLE, SASS_VARIABLE, SCRIPT].some((sign) => sign.test(text)))
    throw unsupported();
  if (!wellFormed) refuseDamage(isJson ? text : withoutComments(text));
  return isJson ? fromJson(readJson(text), primary) : fromEntries(readSource(text), primary);
}
