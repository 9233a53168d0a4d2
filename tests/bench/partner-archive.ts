// `npm run bench:archive`: what exporting a large partner costs the event loop, and importing it takes.
import { createHash, randomBytes } from "node:crypto";
import { join } from "node:path";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { storageKey } from "@/lib/server/assets/asset-files";
import { OPERATOR } from "@/lib/server/auth/actor";
import { importPartner } from "@/lib/server/backup/partner/import-partner";
import { savePartner } from "@/lib/server/backup/partner/save-partner";
import { connection, db } from "@/lib/server/infra/database";
import { openDatabase } from "@/lib/server/infra/open-database";
import { readSettings } from "@/lib/server/infra/settings";
import { shared } from "@/lib/server/infra/shared";
import { storage } from "@/lib/server/infra/storage";
import { createPartner } from "@/lib/server/partners/create-partner";
import { removeFolder, scratchFolder } from "../support/scratch";

const [FILES, FILE_BYTES, MEMBERS, VERSIONS] = [200, 1_000_000, 50_000, 500];

const DATA_DIR = scratchFolder();
shared("settings", () => readSettings({ DATA_DIR }));
const close = await openDatabase();

async function fill() {
  await createPartner(OPERATOR, { slug: "large", name: "Large" });
  await connection().pool.query(`
    INSERT INTO "Member" (id, "partnerId", email)
      SELECT gen_random_uuid(), id, n || '@example.com' FROM "Partner", generate_series(1, ${MEMBERS}) n;
    INSERT INTO "ThemeVersion" ("themeId", number, document, tokens, "publishedBy")
      SELECT "themeId", n, document, tokens, '' FROM "ThemeVersion", generate_series(1, ${VERSIONS}) n;
    UPDATE "Theme" SET "liveVersion" = ${VERSIONS}`);
  const { id: partnerId } = await db().partner.findFirstOrThrow();
  for (let count = 0; count < FILES; count++) {
    const bytes = randomBytes(FILE_BYTES);
    const name = `${createHash("sha256").update(bytes).digest("hex").slice(0, 32)}-1x1.png`;
    await storage().put(storageKey(partnerId, name), bytes, "image/png");
    await db().asset.create({
      data: { partnerId, name, kind: "item", label: "", size: FILE_BYTES },
    });
  }
}

async function measure(work) {
  const delay = monitorEventLoopDelay({ resolution: 1 });
  const start = performance.now();
  const before = process.memoryUsage.rss();
  let peak = before;
  const timer = setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 20);
  delay.enable();
  await work();
  delay.disable();
  clearInterval(timer);
  return {
    Seconds: Number(((performance.now() - start) / 1000).toFixed(1)),
    "Loop delay, p99 ms": Math.round(delay.percentile(99) / 1e6),
    "Loop delay, max ms": Math.round(delay.max / 1e6),
    "Added MB": Math.round((peak - before) / 1e6),
  };
}

try {
  await fill();
  const file = join(DATA_DIR, "large.tar.gz");
  console.table({
    Export: await measure(() => savePartner(OPERATOR, "large", file)),
    Import: await measure(() => importPartner(OPERATOR, file, { slug: "copy" })),
  });
} finally {
  await close();
  removeFolder(DATA_DIR);
}
