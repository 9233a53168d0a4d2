import { z } from "zod";
import { knownMigrations } from "@/lib/server/infra/postgres/migrate";
import { AppError } from "@/lib/validation/errors";
import { type Entry, MANIFEST, notAnArchive, parseJson, readArchive } from "./archive";
import { assetOf } from "./files";

/** Rises when the archive's layout changes. Every earlier layout must stay readable. */
export const FORMAT = 1;

const headSchema = z.object({
  product: z.literal("tincture"),
  format: z.number(),
  kind: z.string().optional(),
});

const manifestSchema = headSchema.extend({
  createdAt: z.iso.datetime(),
  migrations: z.array(z.string()),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
  /** Absent if the installation had no secret yet; `generated` is absent if the operator set it. */
  secret: z.object({ fingerprint: z.string(), generated: z.string().optional() }).optional(),
});

export type Manifest = z.infer<typeof manifestSchema>;

/** Reads a backup to its end, and returns its manifest only if this release can restore it. */
export async function inspectBackup(path: string, signal?: AbortSignal): Promise<Manifest> {
  let first: Entry | undefined;
  let hasStray = false;
  for await (const entry of readArchive(path)) {
    signal?.throwIfAborted();
    if (first) hasStray ||= !/^(tables|jobs)\//.test(entry.name) && !assetOf(entry.name);
    first ??= entry;
    if (first.name !== MANIFEST) break;
  }
  if (first?.name !== MANIFEST) throw notAnArchive(path, "backup");
  // Judged only once the checksum holds, or damage could pass for a newer release.
  const manifest = await readManifest(path, parseJson(first.bytes));
  if (!hasStray) return manifest;
  throw new AppError("malformed", `${path} is damaged: it has an entry that does not belong.`);
}

async function readManifest(path: string, json: unknown): Promise<Manifest> {
  const head = headSchema.safeParse(json).data;
  if (!head) throw notAnArchive(path, "backup");
  if (head.kind) {
    const message = `${path} holds one partner, not an installation. Use \`tincture partner import\`.`;
    throw new AppError("unsupported_format", message);
  }
  if (head.format > FORMAT) throw tooNew(path, `format ${head.format}`);

  const manifest = manifestSchema.safeParse(json).data;
  if (!manifest) throw new AppError("malformed", `${path} is damaged: its manifest is incomplete.`);
  const known = await knownMigrations();
  const unknown = manifest.migrations.find((migration) => !known.includes(migration));
  if (unknown) throw tooNew(path, `the migration ${unknown}`);
  return manifest;
}

function tooNew(path: string, sign: string): AppError {
  const message = `${path} is from a newer release: it has ${sign}. Upgrade Tincture, then restore.`;
  return new AppError("conflict", message);
}
