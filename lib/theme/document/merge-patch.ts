import { AppError } from "@/lib/validation/errors";

/** Twice the depth of the deepest field. */
const MAX_DEPTH = 8;
/** Several times as many as a theme has. */
const MAX_FIELDS = 1000;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** JSON merge patch (RFC 7396): objects merge, `null` removes, anything else replaces. */
export function mergePatch(target: unknown, patch: unknown): unknown {
  return merge(target, patch, 0, { fields: 0 });
}

function merge(target: unknown, patch: unknown, depth: number, met: { fields: number }): unknown {
  if (!isRecord(patch)) return patch;
  if (depth > MAX_DEPTH) {
    throw new AppError("invalid", `The patch is nested more than ${MAX_DEPTH} levels deep.`);
  }
  met.fields += Object.keys(patch).length;
  if (met.fields > MAX_FIELDS) {
    throw new AppError("invalid", `The patch has over ${MAX_FIELDS.toLocaleString("en")} fields.`);
  }
  const merged = new Map(Object.entries(isRecord(target) ? target : {}));
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) merged.delete(key);
    else if (value !== undefined) merged.set(key, merge(merged.get(key), value, depth + 1, met));
  }
  return Object.fromEntries(merged);
}
