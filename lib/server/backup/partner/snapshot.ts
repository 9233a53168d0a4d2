import type pg from "pg";
import { noSuchPartner } from "@/lib/server/auth/access";
import { MANIFEST } from "@/lib/server/backup/archive";
import { inBatches } from "@/lib/server/backup/batches";
import { connection } from "@/lib/server/infra/database";
import { seal } from "@/lib/server/infra/encryption";
import { settings } from "@/lib/server/infra/settings";
import { shared } from "@/lib/server/infra/shared";
import { FairQueue } from "@/lib/server/pool/fair-queue";
import { AppError } from "@/lib/validation/errors";
import { FORMAT, KIND, PARTNER } from "./manifest";
import { selectRows } from "./section";
import { SECTIONS } from "./sections";
import { ASSETS } from "./sections/assets";
import type { Spool } from "./spool";

const WAIT_SECONDS = 20;
const LARGE_ROWS_A_PART = 20;
const ROWS_A_PART = 1000;

type Row = { json: string };

/** Exports take turns by partner, and never have all of the pool's connections. */
function queue(): FairQueue {
  const slots = Math.min(2, settings().DATABASE_POOL_SIZE - 1);
  return shared("exports", () => new FairQueue({ slots, waitingEach: 2, waitingInAll: 64 }));
}

/** Spools the manifest and all rows as they stand at one moment. Resolves to the files' names. */
export async function takeSnapshot(partnerId: string, spool: Spool): Promise<string[]> {
  const release = await queue().acquire(partnerId, AbortSignal.timeout(WAIT_SECONDS * 1000));
  if (!release) {
    const message = `Too many exports are under way. Try again in ${WAIT_SECONDS} seconds.`;
    throw new AppError("rate_limited", message, { details: { retryAfter: WAIT_SECONDS } });
  }
  let client: pg.PoolClient | undefined;
  let isClean = false;
  try {
    client = await connection().pool.connect();
    await client.query(
      "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL TimeZone = 'UTC'",
    );
    await spool.add({ name: MANIFEST, bytes: await readManifest(client, partnerId) });
    const files = await spoolRows(client, partnerId, spool);
    await client.query("COMMIT");
    isClean = true;
    return files;
  } finally {
    // One that is still in its transaction is closed, not lent again.
    client?.release(!isClean);
    release();
  }
}

async function readManifest(client: pg.ClientBase, partnerId: string): Promise<Buffer> {
  const { rows } = await client.query<Row>(selectRows(PARTNER, "WHERE id = $1"), [partnerId]);
  const manifest = {
    product: "tincture",
    kind: KIND,
    format: FORMAT,
    createdAt: new Date(),
    origin: seal(KIND, partnerId),
    partner: JSON.parse((rows[0] ?? noSuchPartner()).json) as unknown,
  };
  return Buffer.from(JSON.stringify(manifest, null, 2));
}

async function spoolRows(
  client: pg.ClientBase,
  partnerId: string,
  spool: Spool,
): Promise<string[]> {
  const files: string[] = [];
  const scope = `"partnerId" = ${client.escapeLiteral(partnerId)}`;
  for (const section of SECTIONS) {
    const query = selectRows(section, `WHERE ${scope} ORDER BY ${section.orderBy}`);
    const size = section.hasLargeRows ? LARGE_ROWS_A_PART : ROWS_A_PART;
    let part = 0;
    for await (const rows of inBatches<Row>(client, query, size)) {
      const bytes = Buffer.from(rows.map(({ json }) => `${json}\n`).join(""));
      await spool.add({ name: `rows/${section.name}/${++part}.jsonl`, bytes });
      if (section === ASSETS)
        files.push(...rows.map(({ json }) => JSON.parse(json).name as string));
    }
  }
  return files;
}
