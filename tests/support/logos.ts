import { readFileSync } from "node:fs";
import { join } from "node:path";

export function logoPath(name: string) {
  return join(import.meta.dirname, "../fixtures/logos", name);
}

export function logoBytes(name: string) {
  return readFileSync(logoPath(name));
}

/** Each fixture with its first colour, or "error". */
export const EXPECTED_LOGOS: { file: string; expect: string }[] = JSON.parse(
  String(logoBytes("expected.json")),
);
