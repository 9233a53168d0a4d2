import { existsSync, readFileSync } from "node:fs";
import { parse } from "dotenv";
import { decodeText } from "@/lib/validation/decode-text";
import { AppError } from "@/lib/validation/errors";

/** Lines that dotenv would pass over or cut short without a word. */
const SLIPS = [
  [/^\s*(?:export +)?([A-Z][A-Z\d_]*) +[^\s=:]/, "has no = before its value."],
  [/^\s*(?:export +)?(\w+) *= *[^\s"'`#]+#/, "has a # in its value. Put the value in quotes."],
] as const;

/** Adds a file's variables to the environment, whose own values win. */
export function loadEnvFile(path: string, env: NodeJS.ProcessEnv = process.env): void {
  if (!existsSync(path)) return;
  const text = decodeText(readFileSync(path), path);
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    for (const [pattern, fault] of SLIPS) {
      const name = pattern.exec(line)?.[1];
      if (name) throw new AppError("invalid", `${path}, line ${index + 1}: ${name} ${fault}`);
    }
  }
  for (const [name, value] of Object.entries(parse(text))) env[name] ??= value;
}
