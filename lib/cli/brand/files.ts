import { createReadStream } from "node:fs";
import { writeFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { AppError, type ErrorCode } from "@/lib/validation/errors";

const FAULTS: Record<string, [ErrorCode, string]> = {
  ENOENT: ["not_found", "there is no such file or folder"],
  ENOTDIR: ["not_found", "there is no such file or folder"],
  EISDIR: ["invalid", "it is a folder"],
  EACCES: ["forbidden", "permission is denied"],
};

function fileError(action: string, cause: unknown): AppError {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  const [errorCode, reason] = FAULTS[code] ?? ["invalid", message];
  return new AppError(errorCode, `Cannot ${action}: ${reason}.`, { cause });
}

/** Stops one byte past `limit`, which is enough for whatever reads the bytes to refuse them. */
export async function readInput(path: string, limit: number): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(path, { end: limit }));
  } catch (cause) {
    throw fileError("read it", cause);
  }
}

export async function writeOutput(path: string, contents: string | Uint8Array): Promise<void> {
  try {
    await writeFile(path, contents);
  } catch (cause) {
    throw fileError(`write ${path}`, cause);
  }
}
