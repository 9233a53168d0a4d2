import { existsSync } from "node:fs";
import { statfs } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Diagnosis } from "./diagnosis";
import { settings } from "./settings";

const MB = 2 ** 20;
const LOW_BYTES = 1024 * MB;

interface Disk {
  folder: string;
  freeBytes: number;
  isFull: boolean;
}

/** The folder itself, or the one that it would be made in. */
export function nearestFolder(path: string): string {
  const parent = dirname(path);
  return existsSync(path) || parent === path ? path : nearestFolder(parent);
}

/** The fullest disk that this server writes to. With a database and a bucket outside, there is none. */
export async function fullestDisk(): Promise<Disk | undefined> {
  const { DATA_DIR, DATABASE_URL, S3_BUCKET } = settings();
  const disks = await Promise.all([
    // PostgreSQL stops when it cannot add a segment to its log, which takes 16 MB.
    DATABASE_URL ? [] : measure(join(/* turbopackIgnore: true */ DATA_DIR, "postgres"), 16 * MB),
    S3_BUCKET ? [] : measure(join(/* turbopackIgnore: true */ DATA_DIR, "files"), MB),
  ]);
  const fullestFirst = disks.flat().sort((a, b) => a.freeBytes - b.freeBytes);
  return fullestFirst.find(({ isFull }) => isFull) ?? fullestFirst[0];
}

async function measure(path: string, neededBytes: number): Promise<Disk[]> {
  const folder = nearestFolder(path);
  const { blocks, bavail, bsize, files, ffree } = await statfs(folder);
  // Some network file systems keep no count of their blocks, and some local ones none of inodes.
  if (blocks === 0) return [];
  const freeBytes = files > 0 && ffree === 0 ? 0 : bavail * bsize;
  return [{ folder, freeBytes, isFull: freeBytes < neededBytes }];
}

/** Whether a write failed for lack of room, on our disk or on the database's. */
export function isDiskFull(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = "", message } = error as NodeJS.ErrnoException;
  // Prisma passes the database's code on as text.
  return /^(ENOSPC|EDQUOT|53100)$/.test(code) || /Code: `53100`/.test(message);
}

export async function diagnoseDisk(): Promise<Diagnosis> {
  const disk = await fullestDisk();
  if (!disk) return { status: "skipped", message: "No data is kept on a disk of this machine." };
  const { folder, freeBytes, isFull } = disk;
  const message = `${folder} has ${Math.floor(freeBytes / MB).toLocaleString("en")} MB free.`;
  if (freeBytes >= LOW_BYTES) return { status: "ok", message };
  const cure = "Free some space or inodes there, or move DATA_DIR to a larger disk.";
  return { status: isFull ? "failed" : "warning", message, cure };
}
