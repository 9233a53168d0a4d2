import { unstable_rethrow } from "next/navigation";
import { isDiskFull } from "@/lib/server/infra/disk";
import { log } from "@/lib/server/infra/log";
import { AppError, ERROR_STATUS, isAppError } from "@/lib/validation/errors";

/** What a user may be told about any error. The rest goes to the log. */
export function toAppError(error: unknown): AppError {
  unstable_rethrow(error);
  if (isAppError(error) && ERROR_STATUS[error.code] < 500) return error;
  log().error({ err: error }, "A request failed.");
  if (isAppError(error)) return error;
  if (isDiskFull(error)) {
    return new AppError("unavailable", "The server's disk is full, so this was not saved.");
  }
  return isOutage(error)
    ? new AppError("unavailable", "The database is not available. Try again shortly.")
    : new AppError("internal", "Something went wrong on the server. The cause is in its log.");
}

/** Prisma's codes for a lost connection, Node's for a lost socket, and SQLSTATE 08 and 57P. */
const CODES = /^(P10(01|02|08|17)|P202[48]|ECONN\w+|EPIPE|ETIMEDOUT|ENOTFOUND|08\w{3}|57P0\d)$/;
/** The pg driver gives these no code, and Prisma passes some on as text. */
const MESSAGES =
  /connection terminated|terminating connection|connection error|timeout exceeded|query read timeout|can't reach database|closed the connection|database system is/i;

/** Whether an error means that the database is away, and not that we asked it something wrong. */
function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CODES.test(code) || MESSAGES.test(message);
}
