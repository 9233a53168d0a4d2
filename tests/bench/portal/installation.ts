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
  const app = await startApp({ DATA_DIR, DATABASE_URL: await createDatabase(postgresUrl) });
  const sql = (text, values?) => query(app.env.DATABASE_URL, text, values);
  const api = apiClient(app.port, (await tincture(["api-key", "create"], app.env)).stdout.trim());
  await api("POST", "/partners", { slug: "p0", name: "Acme" });
  await api("POST", "/partners/p0/themes/default/logo", fileForm(logoBytes("illustrator.svg")));
  await sql(`
    INSERT INTO "Item" (id, "partnerId", position, title, text, link)
    SELECT gen_random_uuid(), id, n, 'Guide ' || n, 'A short walkthrough of one everyday task, from start to finish.', '/'
    FROM "Partner", generate_series(1, ${CARDS}) n`);
  await api("POST", "/partners/p0/themes/default/publish");
  await sql(CLONE.replace("COUNT", String(count)));
  return { ...app, api, sql };
}
