import { randomBytes } from "node:crypto";
import { encode } from "next-auth/jwt";
import { memberSession } from "@/lib/server/auth/session";
import { startApp, tincture } from "../../support/app";
import { apiClient, fileForm } from "../../support/http";
import { logoBytes } from "../../support/logos";
import { createDatabase, query } from "../../support/postgres";

const CARDS = 24;

/** Copies the rows of the partner `p0`, which is far quicker than publishing each of the others. */
const CLONE = `
  CREATE TEMP TABLE clone AS
    SELECT 'p' || n AS slug, gen_random_uuid() AS partner, gen_random_uuid() AS theme
    FROM generate_series(1, COUNT - 1) n;
  WITH partners AS (
    INSERT INTO "Partner" (id, slug, name) SELECT partner, slug, slug FROM clone
  ), themes AS (
    INSERT INTO "Theme" (id, "partnerId", name, draft, "liveVersion")
    SELECT theme, partner, name, draft, "liveVersion" FROM clone, "Theme"
  ), items AS (
    INSERT INTO "Item" (id, "partnerId", position, title, text, link)
    SELECT gen_random_uuid(), partner, position, title, text, link FROM clone, "Item"
  )
  INSERT INTO "ThemeVersion" ("themeId", number, document, tokens, "publishedBy")
  SELECT theme, number, document, tokens, "publishedBy" FROM clone, "ThemeVersion";
  ANALYZE`;

/** A running server with the partners `p0` to `p<count - 1>`, each with a logo and 24 cards. */
export async function startInstallation(postgresUrl: string, DATA_DIR: string, count: number) {
  const AUTH_SECRET = randomBytes(32).toString("hex");
  const DATABASE_URL = await createDatabase(postgresUrl);
  const app = await startApp({ DATA_DIR, DATABASE_URL, AUTH_SECRET });
  const sql = (text, values?) => query(app.env.DATABASE_URL, text, values);
  const api = apiClient(app.port, (await tincture(["api-key", "create"], app.env)).stdout.trim());
  await api("POST", "/partners", { slug: "p0", name: "Acme" });
  await api("POST", "/partners/p0/themes/default/logo", fileForm(logoBytes("illustrator.svg")));
  await sql(`
    INSERT INTO "Item" (id, "partnerId", position, title, text, link)
    SELECT gen_random_uuid(), id, n, 'Guide ' || n, 'A short walkthrough of one everyday task, from start to finish.', '/'
    FROM "Partner", generate_series(1, ${CARDS}) n`);
  await sql(`
    INSERT INTO "Page" (id, "partnerId", position, slug, title, description, body, "inMenu", "membersOnly", "modeForced", "updatedAt")
    SELECT gen_random_uuid(), id, 0, 'prices', 'Prices', '', repeat(E'A paragraph for members only.\\n\\n', 50), false, true, false, now()
    FROM "Partner"`);
  await api("POST", "/partners/p0/themes/default/publish");
  await sql(CLONE.replace("COUNT", String(count)));
  return { ...app, api, sql };
}

/** The cookie of a new member of `p0`. */
export async function memberCookie({ sql, env }) {
  const [{ id, partnerId }] = await sql(`
    INSERT INTO "Member" (id, "partnerId", email)
    SELECT gen_random_uuid(), id, 'member@example.com' FROM "Partner" WHERE slug = 'p0'
    RETURNING id, "partnerId"`);
  const salt = memberSession(partnerId).cookie;
  return `${salt}=${await encode({ token: { sub: id, epoch: 1 }, salt, secret: env.AUTH_SECRET })}`;
}

/** A running server with the demo partners. `checkout` may be another copy of the project. */
export async function startDemo(postgresUrl: string, DATA_DIR: string, checkout: string) {
  const app = await startApp(
    { DATA_DIR, DATABASE_URL: await createDatabase(postgresUrl) },
    checkout,
  );
  const { status, stderr } = await tincture(["demo"], app.env, "", checkout);
  if (status !== 0) await app.stop().then(() => Promise.reject(new Error(stderr)));
  return app;
}
