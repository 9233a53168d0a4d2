import { randomUUID } from "node:crypto";
import { type FileHandle, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Entry } from "@/lib/server/backup/archive";

/** Keeps entries on disk, so that the database need not wait for whoever reads them. */
export class Spool {
  private readonly index: { name: string; size: number }[] = [];

  private constructor(private readonly file: FileHandle) {}

  /** The file loses its name at once, so that not even a crash leaves it behind. */
  static async open(): Promise<Spool> {
    const path = join(/* turbopackIgnore: true */ tmpdir(), `tincture-${randomUUID()}`);
    const file = await open(/* turbopackIgnore: true */ path, "ax+", 0o600);
    await rm(/* turbopackIgnore: true */ path);
    return new Spool(file);
  }

  async add({ name, bytes }: Entry): Promise<void> {
    await this.file.appendFile(bytes);
    this.index.push({ name, size: bytes.length });
  }

  async *entries(): AsyncGenerator<Entry> {
    let position = 0;
    for (const { name, size } of this.index) {
      const { buffer, bytesRead } = await this.file.read(Buffer.alloc(size), 0, size, position);
      if (bytesRead < size) throw new Error(`The temporary copy of ${name} is cut short.`);
      position += size;
      yield { name, bytes: buffer };
    }
  }

  close(): Promise<void> {
    return this.file.close();
  }
}
