import { AppError } from "@/lib/validation/errors";
import { db } from "./database";
import { withDeadline } from "./deadline";
import { fullestDisk } from "./disk";

/** A probe gives up long before a query does, and would then learn nothing. */
const DEADLINE_MS = 2000;

/** Throws unless the database answers and there is room to save. */
export async function checkReady(): Promise<void> {
  // The disk comes first, since a full one is also why an embedded database would be away.
  await inTime("disk", requireRoom());
  await inTime("database", db().$queryRaw`SELECT 1`);
}

async function requireRoom(): Promise<void> {
  const disk = await fullestDisk();
  if (!disk?.isFull) return;
  const cause = new Error(`${disk.folder} has ${disk.freeBytes} bytes free.`);
  throw new AppError("unavailable", "The server's disk is full.", { cause });
}

function inTime(part: string, work: Promise<unknown>): Promise<unknown> {
  return withDeadline(work, DEADLINE_MS, () => {
    throw new AppError(
      "unavailable",
      `The ${part} did not answer in ${DEADLINE_MS / 1000} seconds.`,
    );
  });
}
