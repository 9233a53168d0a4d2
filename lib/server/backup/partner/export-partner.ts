import type { Readable } from "node:stream";
import { storageKey } from "@/lib/server/assets/asset-files";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import { type Actor, reachesEveryPartner } from "@/lib/server/auth/actor";
import { type Entry, packArchive } from "@/lib/server/backup/archive";
import { consumeRateLimit, type RateLimit } from "@/lib/server/infra/rate-limit";
import { storage } from "@/lib/server/infra/storage";
import { transaction } from "@/lib/server/infra/transaction";
import { MISSING } from "./manifest";
import { takeSnapshot } from "./snapshot";
import { Spool } from "./spool";

export const EXPORTS: RateLimit = { name: "export", times: 10, seconds: 3600, what: "exports" };

/** Enough to hide a bucket's latency. A slow reader holds them in memory. */
const FILES_AT_ONCE = 4;

export interface PartnerExport {
  fileName: string;
  /** The archive. Read it to its end or destroy it. */
  stream: Readable;
  files: string[];
  /** Those that the store turns out to lack; complete once the stream has ended. */
  missing: string[];
}

/** Everything that is a partner's own, and no secret, so that its owners may hold it. */
export async function exportPartner(
  actor: Actor,
  slug: string,
  signal?: AbortSignal,
): Promise<PartnerExport> {
  const partner = await requirePartner(actor, slug, "owner");
  const partnerId = partner.id;
  if (!reachesEveryPartner(actor)) await consumeRateLimit(EXPORTS, partnerId);

  const spool = await Spool.open();
  try {
    const files = await takeSnapshot(partnerId, spool);
    const summary = "Exported all of the partner's data";
    await transaction((tx) =>
      record(tx, actor, { action: "partner.exported", summary, partnerId }),
    );

    const missing: string[] = [];
    const stream = packArchive(entriesOf(spool, partnerId, files, missing), signal);
    stream.once("close", () => void spool.close().catch(() => undefined));
    const fileName = `${partner.slug}-${new Date().toISOString().slice(0, 10)}.tar.gz`;
    return { fileName, stream, files, missing };
  } catch (error) {
    await spool.close();
    throw error;
  }
}

async function* entriesOf(
  spool: Spool,
  partnerId: string,
  files: string[],
  missing: string[],
): AsyncGenerator<Entry> {
  yield* spool.entries();
  for (let start = 0; start < files.length; start += FILES_AT_ONCE) {
    const names = files.slice(start, start + FILES_AT_ONCE);
    const found = await Promise.all(
      names.map((name) => storage().get(storageKey(partnerId, name))),
    );
    for (const [index, name] of names.entries()) {
      const bytes = found[index];
      if (bytes) yield { name: `files/${name}`, bytes: Buffer.from(bytes) };
      else missing.push(name);
    }
  }
  if (missing.length > 0) yield { name: MISSING, bytes: Buffer.from(JSON.stringify(missing)) };
}
