import { createHash } from "node:crypto";
import type { Compiled } from "@/lib/portal/portal";
import type { Prisma } from "@/lib/server/infra/generated/client";

/**
 * The value of a column that holds a compiled text. It names its source by hash, because an older
 * server changes the text and leaves this column as it was.
 */
export function toStored<T>(source: string, compiled: Compiled<T>): Prisma.InputJsonObject {
  return { hash: hashOf(source), ...compiled } as Prisma.InputJsonObject;
}

/** Undefined unless the column holds what became of this very text. */
export function fromStored<T>(source: string, column: Prisma.JsonValue): Compiled<T> | undefined {
  const { hash, dialect, ...compiled } = (column ?? {}) as { hash?: string; dialect?: string };
  return hash === hashOf(source) ? (compiled as Compiled<T>) : undefined;
}

export function hashOf(source: string): string {
  return createHash("sha256").update(source).digest("base64url");
}
