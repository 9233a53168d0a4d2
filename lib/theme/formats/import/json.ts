import { AppError } from "@/lib/validation/errors";
import { lineAt } from "./decode";
import { checkDepth, MAX_TEXT_LENGTH } from "./limits";

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function checkNesting(value: unknown, depth: number): void {
  if (typeof value !== "object" || value === null) return;
  checkDepth(depth);
  for (const child of Object.values(value)) checkNesting(child, depth + 1);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const [, offset] = /position (\d+)/.exec(String(cause)) ?? [];
    const where = offset ? ` at line ${lineAt(text, Number(offset))}` : "";
    const hint = "Look for a missing bracket, a comment, a stray comma or curly quotes.";
    throw new AppError("malformed", `This file is not valid JSON${where}. ${hint}`, { cause });
  }
}

export function readJson(text: string): unknown {
  const value = parse(text);
  checkNesting(value, 1);
  return value;
}

/** What a JSON Pointer such as `#/sets/base` names. Other files are never opened. */
export function atPointer(root: unknown, pointer: string): unknown {
  if (!pointer.startsWith("#/") || pointer.length > MAX_TEXT_LENGTH) return undefined;
  return pointer
    .slice(2)
    .split("/")
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"))
    .reduce((node, key) => Object.getOwnPropertyDescriptor(node ?? {}, key)?.value, root);
}
