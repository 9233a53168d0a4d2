import { mkdir, rename, rm, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { AppError } from "@/lib/validation/errors";

/** Has `write` fill a file beside `path`, which gets that name only once it is whole. */
export async function writeWhole<T extends object>(
  path: string,
  { replace }: { replace?: boolean },
  write: (draft: string) => Promise<T>,
): Promise<T & { bytes: number }> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile())
    throw new AppError("invalid", `${path} is not a file. Name one, such as backup.tar.gz.`);
  if (existing?.size && !replace) {
    throw new AppError("conflict", `${path} exists. Choose another name, or add --replace.`);
  }

  const draft = `${path}.${process.pid}.part`;
  try {
    await mkdir(dirname(path), { recursive: true });
    const result = await write(draft);
    await rename(draft, path);
    return { ...result, bytes: (await stat(path)).size };
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? new AppError("unavailable", `Could not write ${path}: ${message}`) : error;
  }
}
