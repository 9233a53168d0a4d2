import { createHash, type Hash } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { open } from "node:fs/promises";
import { PassThrough, type Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import tar from "tar-stream";
import { AppError } from "@/lib/validation/errors";

/** Held in memory whole, so anything large is cut into several. */
export interface Entry {
  name: string;
  bytes: Buffer;
}

/** What an archive holds, as messages call it. */
type Kind = "backup" | "partner archive";

/** The first entry, which says what the others are. */
export const MANIFEST = "manifest.json";

const MAX_ENTRY_BYTES = 64 * 1024 * 1024;
/** The last entry: a hash of all the others, which also shows that none is missing. */
const CHECKSUM = "checksum";

function digest(hash: Hash, { name, bytes }: Entry): void {
  hash.update(`${name}\0${bytes.length}\0`).update(bytes);
}

/** A gzipped tar file, which takes entries no faster than it is read. */
export function packArchive(entries: AsyncIterable<Entry>, signal?: AbortSignal): Readable {
  const pack = tar.pack();
  // Most of the bytes are images, which more effort would not shrink.
  const gzip = createGzip({ level: 1 });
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
  // A failure of either side destroys the other, and so reaches the reader with its first cause.
  pipeline(pack, gzip).catch(() => undefined);
  fill().catch((error: Error) => pack.destroy(error));
  return gzip;
}

/** Writes a new file that only its owner can read. */
export function saveStream(path: string, stream: Readable): Promise<void> {
  return pipeline(stream, createWriteStream(path, { flags: "wx", mode: 0o600, flush: true }));
}

export function writeArchive(
  path: string,
  entries: AsyncIterable<Entry>,
  signal?: AbortSignal,
): Promise<void> {
  return saveStream(path, packArchive(entries, signal));
}

/** Yields each entry, and ends without throwing only if the archive is whole. */
export async function* readArchive(path: string, kind: Kind = "backup"): AsyncGenerator<Entry> {
  const extract = tar.extract();
  const unzip = (await isPlainTar(path)) ? new PassThrough() : createGunzip();
  const read = pipeline(createReadStream(path), unzip, extract);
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
    if (checksum !== hash.digest("hex"))
      throw new Error("its checksum does not match, so it has changed since it was written");
  } catch (error) {
    extract.destroy();
    throw explain(path, kind, error as NodeJS.ErrnoException, count);
  }
}

/** Safari unzips what it downloads. Any fault here is met again, and explained, when reading. */
async function isPlainTar(path: string): Promise<boolean> {
  const file = await open(/* turbopackIgnore: true */ path).catch(() => undefined);
  const head = Buffer.alloc(262);
  await file?.read(head).catch(() => undefined);
  await file?.close();
  return head[0] !== 0x1f && head.toString("latin1", 257) === "ustar";
}

export function parseJson(text: Buffer | string): unknown {
  try {
    return JSON.parse(String(text));
  } catch {
    return undefined;
  }
}

export function notAnArchive(path: string, kind: Kind): AppError {
  return new AppError("unsupported_format", `${path} is not a Tincture ${kind}.`);
}

function explain(
  path: string,
  kind: Kind,
  error: NodeJS.ErrnoException,
  entriesRead: number,
): AppError {
  if (error.code === "ENOENT") return new AppError("not_found", `There is no file ${path}.`);
  if (error.syscall) return new AppError("unavailable", `Cannot read ${path}: ${error.message}`);
  if (error.code === "Z_BUF_ERROR" || error.message === "Unexpected end of data") {
    return new AppError(
      "malformed",
      `${path} is cut short. Copy it again, or use another ${kind}.`,
    );
  }
  if (entriesRead === 0 && error.message === "incorrect header check")
    return notAnArchive(path, kind);
  return new AppError("malformed", `${path} is damaged: ${error.message}.`);
}
