import { createHash, type Hash } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import tar from "tar-stream";
import { AppError } from "@/lib/validation/errors";

/** Held in memory whole, so anything large is cut into several. */
export interface Entry {
  name: string;
  bytes: Buffer;
}

const MAX_ENTRY_BYTES = 64 * 1024 * 1024;
/** The last entry: a hash of all the others, which also shows that none is missing. */
const CHECKSUM = "checksum";

function digest(hash: Hash, { name, bytes }: Entry): void {
  hash.update(`${name}\0${bytes.length}\0`).update(bytes);
}

/** Writes a gzipped tar file that only its owner can read. */
export async function writeArchive(
  path: string,
  entries: AsyncIterable<Entry>,
  signal?: AbortSignal,
): Promise<void> {
  const pack = tar.pack();
  const file = createWriteStream(path, { flags: "wx", mode: 0o600, flush: true });
  // Most of the bytes are images, which more effort would not shrink.
  const written = pipeline(pack, createGzip({ level: 1 }), file);
  const add = ({ name, bytes }: Entry): Promise<void> =>
    new Promise((resolve, reject) => {
      const done = (error?: Error | null): void => (error ? reject(error) : resolve());
      pack.entry({ name, mode: 0o600 }, bytes, done).on("error", reject);
    });

  async function fill(): Promise<void> {
    const hash = createHash("sha256");
    for await (const entry of entries) {
      signal?.throwIfAborted();
      if (entry.bytes.length > MAX_ENTRY_BYTES) {
        throw new AppError("too_large", `${entry.name} is over 64 MB, and could not be restored.`);
      }
      digest(hash, entry);
      await add(entry);
    }
    await add({ name: CHECKSUM, bytes: Buffer.from(hash.digest("hex")) });
    pack.finalize();
  }
  // A failure of either side reaches `written` with its first cause.
  await Promise.all([written, fill().catch((error: Error) => pack.destroy(error))]);
}

/** Yields each entry, and ends without throwing only if the archive is whole. */
export async function* readArchive(path: string): AsyncGenerator<Entry> {
  const extract = tar.extract();
  const read = pipeline(createReadStream(path), createGunzip(), extract);
  read.catch(() => undefined);
  const hash = createHash("sha256");
  let checksum: string | undefined;
  let count = 0;
  try {
    for await (const stream of extract) {
      const { name, size = 0 } = stream.header;
      if (checksum || size > MAX_ENTRY_BYTES)
        throw new Error("it has an entry that does not belong");
      const parts: Buffer[] = [];
      for await (const part of stream) parts.push(part as Buffer);
      const entry = { name, bytes: Buffer.concat(parts) };
      count++;
      if (name === CHECKSUM) {
        checksum = String(entry.bytes);
      } else {
        digest(hash, entry);
        yield entry;
      }
    }
    await read;
    if (!checksum) throw new Error("it ends early");
    if (checksum !== hash.digest("hex")) throw new Error("its checksum does not match");
  } catch (error) {
    extract.destroy();
    throw explain(path, error as NodeJS.ErrnoException, count);
  }
}

export function notABackup(path: string): AppError {
  return new AppError("unsupported_format", `${path} is not a Tincture backup.`);
}

function explain(path: string, error: NodeJS.ErrnoException, entriesRead: number): AppError {
  if (error.code === "ENOENT") return new AppError("not_found", `There is no file ${path}.`);
  if (error.syscall) return new AppError("unavailable", `Cannot read ${path}: ${error.message}`);
  if (error.code === "Z_BUF_ERROR") {
    return new AppError("malformed", `${path} is cut short. Copy it again, or use another backup.`);
  }
  if (entriesRead === 0 && error.message === "incorrect header check") return notABackup(path);
  return new AppError("malformed", `${path} is damaged: ${error.message}.`);
}
