import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, inject, onTestFinished, test, vi } from "vitest";
import { storageKey } from "@/lib/server/assets/asset-files";
import { removeFiles } from "@/lib/server/assets/remove-files";
import { OPERATOR, userActor } from "@/lib/server/auth/actor";
import { readArchive, writeArchive } from "@/lib/server/backup/archive";
import { createBackup } from "@/lib/server/backup/create-backup";
import { downloadPartner } from "@/lib/server/backup/partner/download";
import { EXPORTS } from "@/lib/server/backup/partner/export-partner";
import { importPartner } from "@/lib/server/backup/partner/import-partner";
import { PARTNER } from "@/lib/server/backup/partner/manifest";
import { savePartner } from "@/lib/server/backup/partner/save-partner";
import { SECTIONS } from "@/lib/server/backup/partner/sections";
import { restoreBackup } from "@/lib/server/backup/restore-backup";
import { createPage } from "@/lib/server/content/create-page";
import { checkDomain } from "@/lib/server/domains/check-domain";
import { connection, db } from "@/lib/server/infra/database";
import { consumeRateLimit } from "@/lib/server/infra/rate-limit";
import { settings } from "@/lib/server/infra/settings";
import { storage } from "@/lib/server/infra/storage";
import { deletePartner } from "@/lib/server/partners/delete-partner";
import { setExternalId } from "@/lib/server/partners/set-external-id";
import { loadSite } from "@/lib/server/sites/load-site";
import { tincture } from "../../support/app";
import { allRows, pendingJobs, scratchPath, withSettings } from "../../support/backup";
import { startDns } from "../../support/dns";
import { fillInstallation } from "../../support/fixture/fill";
import { openArchived } from "../../support/fixture/open";
import { LEFT_OUT } from "../../support/left-out";
import { createDatabase, query } from "../../support/postgres";
import { outcome } from "../../support/refusals";
import { startS3 } from "../../support/s3";
import { newTenant } from "../../support/tenants";

const { DATABASE_URL, DATA_DIR } = settings();
const whole = join(DATA_DIR, "cafe.tar.gz");
const AS_COPY = { slug: "spare", externalId: null };
const dns = await startDns();
afterAll(dns.stop);
let cafe, other;

beforeAll(async () => {
  Object.assign(settings(), {
    DNS_SERVERS: [dns.env.DNS_SERVERS],
    DOMAIN_TARGET: "edge.operator.test",
  });
  await fillInstallation(dns.zone);
  await setExternalId(OPERATOR, "cafe", { externalId: "cus_1" });
  cafe = await db().partner.findUniqueOrThrow({ where: { slug: "cafe" } });
  other = await newTenant("Globex");
  for (const slug of ["new-lines", "old-lines"])
    await createPage(OPERATOR, "cafe", { title: "Lines", slug, body: "One\nTwo" });
  await sql(`UPDATE "Page" SET "compiledBody" = NULL WHERE slug = 'old-lines'`);
  const { id: themeId } = await db().theme.findFirstOrThrow({ where: { partnerId: cafe.id } });
  const day = new Date("2026-03-29");
  await db().dailyViews.create({
    data: { partnerId: cafe.id, day, themeId, page: "/menu", mode: "dark", views: 7 },
  });
  await savePartner(OPERATOR, "cafe", whole);
});

const sql = (text, values?) => query(DATABASE_URL, text, values);
const storedFiles = () =>
  readdirSync(join(DATA_DIR, "files"), { recursive: true })
    .filter((name) => /\.\w+$/.test(String(name)))
    .sort();
const everything = async () => [
  await allRows(DATABASE_URL),
  await pendingJobs(DATABASE_URL),
  storedFiles(),
];

async function entriesOf(file) {
  const entries = {};
  for await (const { name, bytes } of readArchive(file)) entries[name] = bytes;
  return entries;
}

function fileOf(bytes) {
  const path = scratchPath();
  writeFileSync(path, bytes);
  return path;
}

/** A copy with a valid checksum, as someone who has read the format's page would make it. */
async function edited(change) {
  const entries = await entriesOf(whole);
  change(entries);
  const path = scratchPath();
  await writeArchive(
    path,
    (async function* () {
      for (const [name, bytes] of Object.entries<string>(entries))
        yield { name, bytes: Buffer.from(bytes) };
    })(),
  );
  return path;
}

function editRows(entries, section, change) {
  const name = `rows/${section}/1.jsonl`;
  const rows = String(entries[name])
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  change(rows);
  entries[name] = rows.map((row) => JSON.stringify(row)).join("\n");
}

function editManifest(entries, change) {
  const manifest = JSON.parse(entries["manifest.json"]);
  change(manifest);
  entries["manifest.json"] = JSON.stringify(manifest);
}

const withRows = (section, change) => edited((entries) => editRows(entries, section, change));
const withManifest = (change) => edited((entries) => editManifest(entries, change));

/** Every column of every table that has a partner's id, or hangs from one that does. */
async function partnerColumns(): Promise<{ table: string; column: string }[]> {
  return sql(`
    WITH RECURSIVE owned (oid) AS (
      SELECT '"Partner"'::regclass::oid
      UNION SELECT attrelid FROM pg_attribute JOIN pg_class c ON c.oid = attrelid
        WHERE attname = 'partnerId' AND relkind = 'r'
      UNION SELECT conrelid FROM pg_constraint JOIN owned ON confrelid = owned.oid
    )
    SELECT relname AS table, attname AS column
    FROM owned JOIN pg_class USING (oid) JOIN pg_attribute ON attrelid = owned.oid
    WHERE attnum > 0 AND NOT attisdropped AND attname <> 'partnerId'`);
}

test("every table and column of a partner is exported, or left out for a reason", async () => {
  const exported = [PARTNER, ...SECTIONS].flatMap(({ table, row }) =>
    Object.keys(row.shape).map((field) => `${table}.${field}`),
  );
  const columns = await partnerColumns();
  const names = columns.map(({ table, column }) => `${table}.${column}`);
  const isKnown = (name) =>
    exported.includes(name) || LEFT_OUT[name] || LEFT_OUT[name.split(".")[0]];
  expect(names.filter((name) => !isKnown(name))).toEqual([]);

  const there = [...names, ...columns.map(({ table }) => table)];
  expect(
    Object.keys(LEFT_OUT).filter((name) => !there.includes(name) || exported.includes(name)),
  ).toEqual([]);
  // Or the tests below would say nothing about that section.
  const entries = await entriesOf(whole);
  expect(
    SECTIONS.map(({ name }) => name).filter((name) => !entries[`rows/${name}/1.jsonl`]),
  ).toEqual([]);
});

test("an archive holds no secret, no markup and nothing of another partner", async () => {
  const text = gunzipSync(readFileSync(whole)).toString();
  const secrets = await sql(`
    SELECT "passwordHash" AS text FROM "User" UNION SELECT "sealedPrivateKey" FROM "SendingDomain"
    UNION SELECT hash FROM "ApiKey" UNION SELECT hash FROM "Invitation" UNION SELECT hash FROM "ShareLink"
    UNION SELECT hash FROM "SignInLink" UNION SELECT "sealedMessage" FROM "Email"`);
  const unwanted = [
    ...secrets.flatMap(({ text }) => text ?? []),
    "<li>",
    "Globex",
    other.id,
    other.owner.email,
  ];
  expect(unwanted.length).toBeGreaterThan(10);
  expect(unwanted.filter((each) => text.includes(each))).toEqual([]);
  expect(statSync(whole).mode & 0o777).toBe(0o600);
});

test("a copy needs its own slug and external ID, reads the same, and changes no row that was there", async () => {
  await expect(importPartner(OPERATOR, whole)).rejects.toThrow(/has the slug cafe.*--slug/);
  await expect(importPartner(OPERATOR, whole, { slug: "copy" })).rejects.toThrow(
    /cus_1.*--external-id/,
  );
  await expect(importPartner(OPERATOR, whole, { slug: "www" })).rejects.toThrow(/--slug.*reserved/);
  await expect(importPartner(OPERATOR, whole, { ...AS_COPY, keepIds: true })).rejects.toThrow(
    "still here, as cafe",
  );
  await expect(importPartner(OPERATOR, whole, { ...AS_COPY, plan: "gold" })).rejects.toThrow(
    /no plan.*gold.*--no-plan/,
  );
  expect(await outcome(importPartner(other.owner, whole, AS_COPY))).toBe("forbidden");

  const before = await allRows(DATABASE_URL);
  // As Safari saves it.
  const unzipped = fileOf(gunzipSync(readFileSync(whole)));
  const report = await importPartner(OPERATOR, unzipped, { slug: "Copy", externalId: "cus_2" });
  expect(report).toMatchObject({
    keptIds: false,
    partner: { slug: "copy", externalId: "cus_2", plan: "basic" },
  });
  const after = await allRows(DATABASE_URL);
  for (const table in before) expect(after[table]).toEqual(expect.arrayContaining(before[table]));
  expect(await openArchived("copy")).toEqual(await openArchived("cafe"));

  const partner = { slug: "copy" };
  const html = async (slug) =>
    JSON.stringify((await db().page.findFirstOrThrow({ where: { partner, slug } })).compiledBody);
  expect(await html("new-lines")).toContain("<br>");
  expect(await html("old-lines")).toContain("One\\nTwo");
  const views = await db().dailyViews.findFirstOrThrow({ where: { partner } });
  expect(await db().theme.count({ where: { partner, id: views.themeId } })).toBe(1);

  // The original's TXT record proves nothing for the copy.
  expect(await checkDomain(OPERATOR, "copy", "winter.cafe.test")).toMatchObject({
    status: "unverified",
  });
  expect(await loadSite({ domain: "winter.cafe.test" })).toMatchObject({ partnerId: cafe.id });
});

test("a file that is damaged, changed or something else is refused with its cause", async () => {
  const before = await everything();
  const refuse = (file, cause) =>
    expect(importPartner(OPERATOR, file, AS_COPY)).rejects.toThrow(cause);
  const bytes = readFileSync(whole);
  const tar = gunzipSync(bytes);
  await refuse(scratchPath(), "There is no file");
  await refuse(fileOf("Not an archive"), "not a Tincture partner archive");
  for (const whole of [bytes, tar]) await refuse(fileOf(whole.subarray(0, 9001)), "cut short");
  await refuse(fileOf(bytes.with(5000, bytes[5000]! ^ 0xff)), /damaged|cut short/);
  const retyped = tar.toString("latin1").replace("Churros", "Burrito");
  await refuse(
    fileOf(gzipSync(Buffer.from(retyped, "latin1"))),
    "has changed since it was written",
  );
  await refuse(await withManifest((manifest) => (manifest.format = 2)), /newer release.*Upgrade/);
  const backup = scratchPath();
  await createBackup(backup);
  await refuse(backup, "tincture restore");
  await expect(restoreBackup(whole, { replace: true })).rejects.toThrow("tincture partner import");
  expect(await everything()).toEqual(before);
});

test("an edit under a valid checksum is refused where it stands, and leaves nothing behind", async () => {
  const before = await everything();
  const { id: themeId } = await db().theme.findFirstOrThrow({ where: { partnerId: other.id } });
  const lastFile = (entries) => Object.keys(entries).findLast((name) => name.startsWith("files/"))!;
  const first = (section, change) => withRows(section, ([row]) => change(row));
  const cases = [
    [
      first("items", (row) => (row.partnerId = other.id)),
      /items\/1.jsonl": line 1: partnerId: There is no such/,
    ],
    [first("items", (row) => (row.link = "javascript:alert(1)")), "line 1: link"],
    [first("versions", (row) => (row.themeId = themeId)), "themeId: There is no such field"],
    [first("versions", (row) => (row.theme = "another")), "no theme named another"],
    [
      first("versions", (row) => (row.tokens.values.fontBody = "</style><b>")),
      "tokens.values.fontBody",
    ],
    [
      first("versions", (row) => (row.tokens.colors.dark.primary = "red;}")),
      "tokens.colors.dark.primary",
    ],
    [first("themes", (row) => (row.compiledCss = { value: "</style>" })), "compiledCss"],
    [first("pages", (row) => (row.compiledBody = { value: "<b>" })), "compiledBody"],
    [first("domains", (row) => (row.verifiedName = row.hostname)), "verifiedName"],
    [first("team", (row) => (row.isAdmin = true)), "isAdmin"],
    [
      first("assets", (row) => (row.name = `../${other.id}/${row.name}`)),
      "Name an image or a font",
    ],
    [withRows("members", (rows) => rows.push(rows[0])), "A row is there twice"],
    [withRows("items", (rows) => rows.push(...Array(60).fill(rows[0]))), "at most 60"],
    [withRows("versions", (rows) => rows.splice(1, 1)), "do not run from 0"],
    [
      withManifest(({ partner }) => (partner.home.actionLink = "javascript:1")),
      "partner.home.actionLink",
    ],
    [edited((entries) => (entries["rows/items/1.jsonl"] = "{")), "not JSON"],
    [edited((entries) => (entries["rows/keys/1.jsonl"] = "{}")), /newer release[^]*no such entry/],
    [edited((entries) => (entries[`files/../${other.id}/x.png`] = "x")), "No asset has this name"],
    [edited((entries) => entries[lastFile(entries)].fill(0)), "does not match its name"],
    [edited((entries) => Reflect.deleteProperty(entries, lastFile(entries))), "lacks the file"],
  ] as const;
  for (const [file, cause] of cases)
    await expect(importPartner(OPERATOR, await file, AS_COPY)).rejects.toThrow(cause);
  const tight = withSettings({ STORAGE_QUOTA_MB: 0.01 }, () =>
    importPartner(OPERATOR, whole, AS_COPY),
  );
  await expect(tight).rejects.toThrow("raise STORAGE_QUOTA_MB");
  expect(await everything()).toEqual(before);
});

test("markup in a valid edit stays text, and a forged id gets nothing of its owner's", async () => {
  const gone = await newTenant("Initech");
  await deletePartner(OPERATOR, gone.slug);
  const file = await edited((entries) => {
    editManifest(entries, ({ partner }) => (partner.id = gone.id));
    editRows(entries, "pages", ([page]) => (page.body = "<script>alert(1)</script>"));
    editRows(entries, "versions", (rows) =>
      rows.forEach(({ document }) => (document.customCss = "a{content:'</style><script>'}")),
    );
    editRows(entries, "domains", ([domain]) => (domain.hostname = `${other.slug}.portals.test`));
    editRows(entries, "team", (rows) =>
      rows.push({ email: other.owner.email, name: "Renamed", role: "viewer" }),
    );
  });
  const { notes, keptIds } = await withSettings({ PARTNER_DOMAIN: "portals.test" }, () =>
    importPartner(OPERATOR, file, { slug: "forged", externalId: null }),
  );
  expect(keptIds).toBe(false);
  expect(notes).toContainEqual(expect.stringContaining(`Left out the domain ${other.slug}`));
  const partner = await db().partner.findUniqueOrThrow({
    where: { slug: "forged" },
    include: { pages: true, themes: { include: { versions: true } } },
  });
  expect(partner.id).not.toBe(gone.id);
  const compiled = [
    ...partner.pages.map(({ compiledBody }) => compiledBody),
    ...partner.themes.flatMap(({ versions }) => versions.map(({ compiledCss }) => compiledCss)),
  ];
  const served = JSON.stringify(compiled.map((each) => each.value));
  expect(served).toContain("alert(1)");
  expect(served).not.toMatch(/<script>alert|<\/style/);
  expect(await db().user.findUnique({ where: { id: other.owner.id } })).toMatchObject({
    name: "owner",
  });
});

test("an import that the store fails, or that is stopped, changes nothing", async () => {
  const before = await everything();
  const put = storage().put;
  const spy = vi.spyOn(storage(), "put");
  onTestFinished(() => spy.mockRestore());
  const full = Object.assign(new Error("ENOSPC"), { syscall: "write" });
  spy.mockImplementationOnce(put).mockRejectedValueOnce(full);
  await expect(importPartner(OPERATOR, whole, AS_COPY)).rejects.toThrow(
    /file store failed.*ENOSPC/,
  );

  const stop = new AbortController();
  spy.mockImplementation((...file) => put(...file).then(() => stop.abort(new Error("Stopped"))));
  await expect(importPartner(OPERATOR, whole, { ...AS_COPY, signal: stop.signal })).rejects.toThrow(
    "Stopped",
  );
  expect(await everything()).toEqual(before);
});

test("the commands move a partner to an installation with another secret and a bucket", async () => {
  const s3 = await startS3();
  onTestFinished(s3.stop);
  const there = {
    ...s3.env,
    DATA_DIR: scratchPath("data"),
    DATABASE_URL: await createDatabase(inject("postgresUrl")),
    AUTH_SECRET: "another secret, of enough characters",
  };
  const imported = await tincture(["partner", "import", whole, "--keep-ids", "--no-plan"], there);
  expect(imported).toMatchObject({ status: 0, stdout: expect.stringContaining("2 themes") });
  expect(imported.stdout).toContain("owner@cafe.test is in the team as owner, with a new account");
  expect(await query(there.DATABASE_URL, `SELECT "passwordHash", "isAdmin" FROM "User"`)).toEqual([
    { passwordHash: null, isAdmin: false },
  ]);

  const back = scratchPath();
  expect(await tincture(["partner", "export", "cafe", back], there)).toMatchObject({ status: 0 });
  const [sent, returned] = [await entriesOf(whole), await entriesOf(back)];
  const log = "rows/activity/1.jsonl";
  expect(String(returned[log])).toContain(String(sent[log]));
  const digests = ({ [log]: _, "manifest.json": manifest, ...rest }) => ({
    partner: { ...JSON.parse(manifest).partner, planSlug: undefined },
    ...Object.fromEntries(
      Object.entries<Buffer>(rest).map(([name, bytes]) => [
        name,
        name.startsWith("rows/") ? String(bytes) : createHash("md5").update(bytes).digest("hex"),
      ]),
    ),
  });
  expect(digests(returned)).toEqual(digests(sent));
});

test("a download is an owner's, ten times an hour, and holds no connection while it waits", async () => {
  const { id, slug, owner, editor } = await newTenant();
  expect(await outcome(downloadPartner(editor, slug))).toBe("forbidden");
  expect(await outcome(downloadPartner(other.owner, slug))).toBe("not_found");
  await sql(
    `INSERT INTO "Member" (id, "partnerId", email)
     SELECT gen_random_uuid(), $1, n || '@example.com' FROM generate_series(1, 2500) n`,
    [id],
  );
  const [abandoned, read] = [
    await downloadPartner(owner, slug),
    await downloadPartner(owner, slug),
  ];
  expect(connection().pool.idleCount).toBe(connection().pool.totalCount);
  await abandoned.body!.cancel();
  expect(read.headers.get("content-disposition")).toMatch(`filename="${slug}-`);
  const file = fileOf(Buffer.from(await read.arrayBuffer()));
  await importPartner(OPERATOR, file, { slug: "crowded", team: false });
  const include = { _count: { select: { members: true, memberships: true } } };
  expect(await db().partner.findUnique({ where: { slug: "crowded" }, include })).toMatchObject({
    _count: { members: 2500, memberships: 0 },
  });

  for (let used = 2; used < EXPORTS.times; used++) await consumeRateLimit(EXPORTS, id);
  expect(await outcome(downloadPartner(owner, slug))).toBe("rate_limited");
  await (await downloadPartner(OPERATOR, slug)).arrayBuffer();
});

test("a file that the store has lost is named at both ends, and a store that is away fails the export", async () => {
  const { partnerId, name } = await db().asset.findFirstOrThrow({
    where: { partner: { slug: "copy" } },
  });
  await storage().delete(storageKey(partnerId, name));
  const file = scratchPath();
  expect(await savePartner(OPERATOR, "copy", file)).toMatchObject({ missing: [name] });
  const { notes } = await importPartner(OPERATOR, file, { slug: "holed", externalId: null });
  expect(notes).toContain(`The file ${name} was lost before the export.`);

  const spy = vi.spyOn(storage(), "get").mockRejectedValue(new Error("Away"));
  onTestFinished(() => spy.mockRestore());
  const kept = readFileSync(file);
  await expect(savePartner(OPERATOR, "copy", file, { replace: true })).rejects.toThrow("Away");
  expect(readFileSync(file).equals(kept)).toBe(true);
  const owner = userActor(
    await db().user.findUniqueOrThrow({ where: { email: "owner@cafe.test" } }),
  );
  await expect((await downloadPartner(owner, "copy")).arrayBuffer()).rejects.toThrow();
});

test("a deletion is undone to the last column, and its domains are verified by the records that they had", async () => {
  const columns = (await partnerColumns()).filter(
    ({ table, column }) =>
      !LEFT_OUT[table] && !LEFT_OUT[`${table}.${column}`] && table !== "AuditEntry",
  );
  const values = () =>
    sql(
      columns
        .map(
          ({ table, column }) =>
            `SELECT '${table}.${column}' AS name, array_agg("${column}"::text ORDER BY "${column}"::text) FROM "${table}"`,
        )
        .join(" UNION ALL "),
    );
  const [before, opened] = [await values(), await openArchived("cafe")];
  const names = (await db().asset.findMany({ where: { partnerId: cafe.id } })).map(
    ({ name }) => name,
  );
  const logged = await db().auditEntry.count({ where: { partnerId: cafe.id } });
  await deletePartner(OPERATOR, "cafe");

  expect(await importPartner(OPERATOR, whole)).toMatchObject({ keptIds: true });
  // The deletion's job may run only now.
  await removeFiles({ partnerId: cafe.id, names }, { isLast: false });
  expect(await values()).toEqual(expect.arrayContaining(before));
  expect(await openArchived("cafe")).toEqual(opened);
  expect(await db().auditEntry.count({ where: { partnerId: cafe.id } })).toBe(logged + 2);
  const { id } = await db().scheduledPublish.findFirstOrThrow({
    where: { theme: { partnerId: cafe.id } },
  });
  expect(await pendingJobs(DATABASE_URL)).toContainEqual(
    expect.objectContaining({
      data: expect.objectContaining({ id }),
      waits_until: expect.any(Date),
    }),
  );

  expect(await loadSite({ domain: "winter.cafe.test" })).toBeFalsy();
  expect(await checkDomain(OPERATOR, "cafe", "winter.cafe.test")).toMatchObject({
    status: "live",
    theme: "winter",
  });
  expect(await db().sendingDomain.findUnique({ where: { partnerId: cafe.id } })).toMatchObject({
    verifiedAt: null,
  });
});
