import { unstable_rethrow } from "next/navigation";
import { isOutage } from "@/lib/server/infra/outage";
import { log } from "@/lib/server/infra/log";
import { AppError, ERROR_STATUS, isAppError } from "@/lib/validation/errors";

/** What a user may be told about any error. The rest goes to the log. */
export function toAppError(error: unknown): AppError {
  unstable_rethrow(error);
  if (isAppError(error) && ERROR_STATUS[error.code] < 500) return error;
  log().error({ err: error }, "A request failed.");
  if (isAppError(error)) return error;
  return isOutage(error)
    ? new AppError("unavailable", "The database is not available. Try again shortly.")
    : new AppError("internal", "Something went wrong on the server. The cause is in its log.");
}
