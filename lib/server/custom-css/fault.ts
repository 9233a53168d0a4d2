import { type AppError, fieldError } from "@/lib/validation/errors";

export function faultAt(line: number, reason: string): AppError {
  return fieldError("invalid", "customCss", `Line ${line}: ${reason.replace(/[^.?]$/, "$&.")}`);
}
