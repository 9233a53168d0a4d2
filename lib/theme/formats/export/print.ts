import type { CssRule } from "@/lib/theme/css";

/** `head {`, one indented line for each of `lines`, and `}`. */
export function block(head: string, lines: string[]): string {
  const body = lines.flatMap((line) => line.split("\n")).map((line) => `  ${line}\n`);
  return `${head} {\n${body.join("")}}`;
}

export function printRules(rules: CssRule[]): string {
  const printed = rules.map(({ media, selector, declarations }) => {
    const lines = Object.entries(declarations).map(([name, value]) => `${name}: ${value};`);
    return media ? block(`@media ${media}`, [block(selector, lines)]) : block(selector, lines);
  });
  return `${printed.join("\n\n")}\n`;
}

export function printJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

export function round(value: number, places: number): number {
  return Number(value.toFixed(places));
}
