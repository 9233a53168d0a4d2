import { existsSync, readFileSync } from "node:fs";
import { parse } from "dotenv";
import { decodeText } from "@/lib/validation/decode-text";

/** Adds a file's variables to the environment, whose own values win. */
export function loadEnvFile(path: string, env: NodeJS.ProcessEnv = process.env): void {
  if (!existsSync(path)) return;
  for (const [name, value] of Object.entries(parse(decodeText(readFileSync(path))))) {
    env[name] ??= value;
  }
}
