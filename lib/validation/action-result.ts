import { AppError, type ErrorCode, type FieldIssue } from "./errors";

export interface Refusal {
  code: ErrorCode;
  message: string;
  issues: FieldIssue[];
}

/** What a server action returns. Next hides a thrown error's message, so refusals travel as data. */
export type ActionResult<T = unknown> = { value: T } | { refusal: Refusal };

/** Turns a result back into a value or a thrown `AppError`, a lost connection included. */
export async function unwrap<T>(pending: Promise<ActionResult<T>>): Promise<T> {
  const result = await pending.catch((cause: unknown) => {
    const message = "The server cannot be reached. Check your connection and try again.";
    throw new AppError("unavailable", message, { cause });
  });
  if (!("refusal" in result)) return result.value;
  const { code, message, issues } = result.refusal;
  throw new AppError(code, message, { issues });
}
