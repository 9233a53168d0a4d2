import { AppError } from "@/lib/validation/errors";

export const MAX_IMPORT_BYTES = 1024 * 1024;

/** How deep groups and rules may nest, and how long a chain of references may be. */
export const MAX_DEPTH = 32;

/** References let a small file name the same tokens again and again. */
export const MAX_TOKENS = 50_000;

export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new AppError("too_large", `This file nests more than ${MAX_DEPTH} levels deep.`);
}
