import { AppError } from "@/lib/validation/errors";

/** Lets Ctrl-C remove a half-written file and release the embedded database. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  const stop = (): void =>
    controller.abort(new AppError("unavailable", "Stopped. Nothing was changed."));
  process.on("SIGINT", stop).on("SIGTERM", stop);
  return controller.signal;
}

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / 1e5) / 10} MB`;
}
