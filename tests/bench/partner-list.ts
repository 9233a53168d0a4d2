// Times the admins' dashboard at 10,000 partners, over HTTP against the production build.
import { cpus } from "node:os";
import { encode } from "next-auth/jwt";
import { startApp, tincture } from "../support/app";
import { send } from "../support/http";
import { createDatabase, query, startPostgres } from "../support/postgres";
import { removeFolder, scratchFolder } from "../support/scratch";

const [PARTNERS, WARM_UP, RUNS] = [10_000, 10, 50];
const AUTH_SECRET = "a secret that only this benchmark knows";
const PAGES = {
  "First page": "/",
  "Last page": `/?page=${PARTNERS / 50}`,
  "Search, one match": "/?search=shop-9876.example",
  "Search, all match": "/?search=partner",
  "Users, one match": "/admin/users?search=owner-9876",
  "Audit log": "/admin/activity",
  "Audit log, no match": "/admin/activity?search=nothing-like-it",
};

// Copies of one real partner, each with a theme, a version, a domain, an owner and ten log entries.
const SEED = `
  CREATE TEMP TABLE seed AS SELECT n, gen_random_uuid() AS id FROM generate_series(1, ${PARTNERS}) n;
  CREATE TEMP TABLE model AS SELECT * FROM "ThemeVersion" LIMIT 1;
  DELETE FROM "Partner";
  INSERT INTO "Partner" (id, slug, name) SELECT id, 'partner-' || n, 'Partner ' || n FROM seed;
  INSERT INTO "Theme" (id, "partnerId", name, draft) SELECT id, id, 'default', document FROM seed, model;
  INSERT INTO "ThemeVersion" ("themeId", number, document, tokens, "publishedBy")
    SELECT id, 0, document, tokens, 'Seed' FROM seed, model;
  INSERT INTO "Domain" (id, "partnerId", hostname, "nextCheckAt")
    SELECT id, id, 'shop-' || n || '.example', now() + interval '1 day' FROM seed;
  INSERT INTO "User" (id, email, name) SELECT id, 'owner-' || n || '@example.com', 'Owner' FROM seed;
  INSERT INTO "Membership" ("userId", "partnerId", role) SELECT id, id, 'owner' FROM seed;
  INSERT INTO "AuditEntry" (id, "partnerId", actor, action, summary)
    SELECT gen_random_uuid(), id, 'Seed', 'theme.published', 'Published version ' || version
    FROM seed, generate_series(1, 10) version;
  ANALYZE`;

const postgres = await startPostgres();
const DATA_DIR = scratchFolder();
const DATABASE_URL = await createDatabase(postgres.url);
const app = await startApp({ DATA_DIR, DATABASE_URL, AUTH_SECRET });
try {
  await tincture(["admin", "create", "admin@example.com"], app.env);
  await tincture(["demo"], app.env);
  await query(DATABASE_URL, SEED);
  const [{ id }] = await query(DATABASE_URL, `SELECT id FROM "User" WHERE "isAdmin"`);
  const salt = "studio-session";
  const cookie = `${salt}=${await encode({ token: { sub: id, epoch: 1 }, salt, secret: AUTH_SECRET })}`;

  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
  for (const [name, path] of Object.entries(PAGES)) {
    const times: number[] = [];
    for (let run = 0; run < WARM_UP + RUNS; run++) {
      const start = performance.now();
      const { status } = await send(app.port, `localhost:${app.port}`, path, {
        headers: { cookie },
      });
      if (status !== 200) throw new Error(`${path} answered ${status}.`);
      if (run >= WARM_UP) times.push(performance.now() - start);
    }
    const at = (share: number) =>
      times.sort((a, b) => a - b)[Math.ceil(RUNS * share) - 1]!.toFixed(0);
    console.log(`${name.padEnd(20)} median ${at(0.5)} ms, p95 ${at(0.95)} ms`);
  }
} finally {
  await app.stop();
  await postgres.stop();
  removeFolder(DATA_DIR);
}
