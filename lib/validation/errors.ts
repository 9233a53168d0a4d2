import type { z } from "zod";

/** Every way an operation can refuse, with the HTTP status that stands for it. */
export const ERROR_STATUS = {
  malformed: 400,
  unauthenticated: 401,
  forbidden: 403,
  not_in_plan: 403,
  not_found: 404,
  timeout: 408,
  conflict: 409,
  over_quota: 409,
  stale: 412,
  too_large: 413,
  unsupported_format: 415,
  unreadable_image: 422,
  invalid: 422,
  low_contrast: 422,
  rate_limited: 429,
  internal: 500,
  unavailable: 503,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

/** A fault in one field; `path` is dotted, such as `seeds.primary`. */
export interface FieldIssue {
  path: string;
  message: string;
}

interface AppErrorOptions {
  issues?: FieldIssue[];
  /** Facts that a program can act on; they become members of the API's problem JSON. */
  details?: Record<string, unknown>;
  /** For the log alone. */
  cause?: unknown;
}

/** The one error that we throw on purpose. Its message is written for the user. */
export class AppError extends Error {
  override readonly name = "AppError";
  readonly code: ErrorCode;
  readonly issues: FieldIssue[];
  readonly details: Record<string, unknown>;

  constructor(code: ErrorCode, message: string, options: AppErrorOptions = {}) {
    super(message, { cause: options.cause });
    this.code = code;
    this.issues = options.issues ?? [];
    this.details = options.details ?? {};
  }
}

/** By name, because middleware, routes and the command line each bundle their own class. */
export function isAppError(error: unknown): error is AppError {
  return error instanceof Error && error.name === "AppError";
}

export function fieldError(code: ErrorCode, path: string, message: string): AppError {
  return new AppError(code, message, { issues: [{ path, message }] });
}

const MAX_ISSUES = 50;

/** Parses with zod, or throws an `invalid` error that names each path at fault. */
export function parseInput<S extends z.ZodType>(schema: S, input: unknown): z.output<S> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  // A field's first fault is the one to mend; the rest usually follow from it.
  const issues = result.error.issues
    .slice(0, MAX_ISSUES)
    .flatMap(toFieldIssues)
    .slice(0, MAX_ISSUES)
    .filter(({ path }, index, all) => all.findIndex((issue) => issue.path === path) === index);
  const summary = issues.map(({ path, message }) => (path ? `${path}: ${message}` : message));
  throw new AppError("invalid", summary.join(" "), { issues });
}

function toFieldIssues(issue: z.core.$ZodIssue): FieldIssue[] {
  if (issue.code !== "unrecognized_keys") {
    return [{ path: issue.path.join("."), message: issue.message }];
  }
  return issue.keys.slice(0, MAX_ISSUES).map((key) => ({
    path: [...issue.path, key.slice(0, 80)].join("."),
    message: "There is no such field.",
  }));
}
