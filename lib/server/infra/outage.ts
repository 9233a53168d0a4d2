/** Prisma's codes for a lost connection, Node's for a lost socket, and SQLSTATE 08 and 57P. */
const CODES = /^(P10(01|02|08|17)|P202[48]|ECONN\w+|EPIPE|ETIMEDOUT|ENOTFOUND|08\w{3}|57P0\d)$/;
/** The pg driver gives these no code, and Prisma passes some on as text. */
const MESSAGES =
  /connection terminated|terminating connection|connection error|timeout exceeded|query read timeout|can't reach database|closed the connection|database system is/i;

/** Whether an error means that the database is away, and not that we asked it something wrong. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CODES.test(code) || MESSAGES.test(message);
}
