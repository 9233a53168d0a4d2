import { randomBytes } from "node:crypto";
import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { AppError } from "@/lib/validation/errors";

/** A password is never an argument, where the shell's history and `ps` would show it. */
export async function obtainPassword(
  fromStdin?: boolean,
): Promise<{ password: string; isGenerated?: boolean }> {
  if (fromStdin) return { password: (await text(process.stdin)).replace(/\r?\n$/, "") };
  if (!process.stdin.isTTY) {
    return { password: randomBytes(18).toString("base64url"), isGenerated: true };
  }
  const password = await askUnseen("Password: ");
  if (password !== (await askUnseen("Once more: "))) {
    throw new AppError("invalid", "The two passwords differ.");
  }
  return { password };
}

async function askUnseen(prompt: string): Promise<string> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output: nowhere, terminal: true });
  reader.once("SIGINT", () => process.exit(130));
  process.stderr.write(prompt);
  const answer = await reader.question("");
  reader.close();
  process.stderr.write("\n");
  return answer;
}
