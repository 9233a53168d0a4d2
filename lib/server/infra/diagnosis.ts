import { AppError } from "@/lib/validation/errors";

/** What one of `tincture doctor`'s checks found. Only `failed` makes the command fail. */
export interface Diagnosis {
  status: "ok" | "warning" | "failed" | "skipped";
  message: string;
  /** What the operator should do about it. */
  cure?: string;
}

/** A fault in the installation's surroundings. Any command prints it whole, and `doctor` in parts. */
export class SetupError extends AppError {
  readonly diagnosis: Diagnosis;

  constructor(message: string, cure: string, cause?: unknown) {
    super("unavailable", `${message}\n${cure}`, { cause });
    this.diagnosis = { status: "failed", message, cure };
  }
}
