import { AppError } from "@/lib/validation/errors";

export const MAX_IMPORT_BYTES = 1024 * 1024;

/** How deep groups and rules may nest, and how long a chain of references may be. */
export const MAX_DEPTH = 32;

/** Counted as they are read, since references let a small file repeat a group without end. */
const MAX_TOKENS = 50_000;

/** Of one name or value. No colour, size or font stack comes near it. */
export const MAX_TEXT_LENGTH = 500;

/** Of a resolver's steps, and of one step's sources. */
export const MAX_SOURCES = 200;

export function checkLimit(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  const message = `This file has more than ${limit.toLocaleString("en")} ${what}.`;
  throw new AppError("too_large", message);
}

export function checkDepth(depth: number): void {
  checkLimit(depth, MAX_DEPTH, "levels of nesting");
}

export function checkTokenCount(count: number): void {
  checkLimit(count, MAX_TOKENS, "tokens and groups together, counting each mode and repeat");
}
