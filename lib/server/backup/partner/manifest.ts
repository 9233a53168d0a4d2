import { z } from "zod";
import { label } from "@/lib/routing/slug";
import { homeSchema } from "@/lib/schemas/content";
import { externalIdSchema, partnerNameSchema } from "@/lib/schemas/partners";
import {
  type Entry,
  MANIFEST,
  notAnArchive,
  parseJson,
  readArchive,
} from "@/lib/server/backup/archive";
import { AppError } from "@/lib/validation/errors";
import { id, moment, type Source } from "./section";

/** Rises when an entry or a field changes its meaning. Every earlier format must stay readable. */
export const FORMAT = 1;
export const KIND = "partner archive";
/** The entry that names the files which the store had lost. */
export const MISSING = "missing.json";

const partnerRow = z.strictObject({
  id,
  slug: label,
  ...partnerNameSchema.shape,
  ...externalIdSchema.shape,
  planSlug: label.nullable(),
  suspendedAt: moment.nullable(),
  inviteOnly: z.boolean(),
  hasChecklist: z.boolean(),
  home: homeSchema,
  createdAt: moment,
});

export const PARTNER: Source = { table: "Partner", row: partnerRow };

export const manifestSchema = z.strictObject({
  product: z.literal("tincture"),
  kind: z.literal(KIND),
  format: z.literal(FORMAT),
  createdAt: moment,
  /** The partner's id, sealed, by which an installation knows an archive for its own. */
  origin: z.string().max(1000),
  partner: partnerRow,
});

export type Manifest = z.output<typeof manifestSchema>;

const headSchema = z.object({
  product: z.literal("tincture"),
  kind: z.string().optional(),
  format: z.number(),
});

/** Reads an archive to its end, so that damage is reported as such and not as a faulty row. */
export async function inspectArchive(path: string, signal?: AbortSignal): Promise<unknown> {
  let first: Entry | undefined;
  for await (const entry of readArchive(path, KIND)) {
    signal?.throwIfAborted();
    first ??= entry;
    if (first.name !== MANIFEST) break;
  }
  const json = first?.name === MANIFEST ? parseJson(first.bytes) : undefined;
  const head = headSchema.safeParse(json).data;
  if (head && !head.kind) {
    const message = `${path} is the backup of a whole installation. Use \`tincture restore\`.`;
    throw new AppError("unsupported_format", message);
  }
  if (head?.kind !== KIND) throw notAnArchive(path, KIND);
  if (head.format <= FORMAT) return json;
  const message = `${path} is from a newer release: it has format ${head.format}. Upgrade Tincture, then import.`;
  throw new AppError("conflict", message);
}
