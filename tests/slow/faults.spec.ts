import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import sharp from "sharp";
import { assetsOf } from "@/lib/theme/document/assets";
import { expect, server, signIn, test } from "../support/e2e";
import { editorOn } from "../support/editor";
import { fileForm, send } from "../support/http";
import { addAdmin, ownSettings, startServer, themeOf } from "../support/installation";
import { logoBytes } from "../support/logos";
import { newAddress } from "../support/members";
import { removeFolder, scratchFolder } from "../support/scratch";
import { receivedMail } from "../support/smtp";
import { startProxy } from "../support/tcp-proxy";

test("after kill -9 of server and database, every acknowledged write is there and whole", async () => {
  const env = { DATA_DIR: scratchFolder() };
  let app = await startServer(env);
  const slugs = ["one", "two", "three"];
  const acknowledged = Object.fromEntries(
    slugs.map((slug) => [slug, { take: -1, version: 0, logos: [] as string[] }]),
  );

  async function writer(slug) {
    const [done, theme] = [acknowledged[slug], themeOf(slug)];
    const call = async (...request) => {
      const { status, body } = await app.api(...request);
      return status === 200 ? body : Promise.reject(new Error(body.detail));
    };
    for (let take = 0; take < 500; take++) {
      await call("PATCH", `${theme}/draft`, { brand: { tagline: String(take) } });
      done.take = take;
      const create = {
        width: 40,
        height: 40,
        channels: 3,
        background: `#${randomBytes(3).toString("hex")}`,
      };
      const { draft } = await call(
        "POST",
        `${theme}/logo`,
        fileForm(await sharp({ create }).png().toBuffer()),
      );
      done.logos.push(draft.brand.logo);
      done.version = (await call("POST", `${theme}/publish`)).version;
    }
  }

  try {
    for (const slug of slugs) await app.api("POST", "/partners", { slug, name: slug });
    const writing = Promise.allSettled(slugs.map(writer));
    await expect
      .poll(() => slugs.every((slug) => acknowledged[slug].version >= 3), {
        intervals: [37],
        timeout: 60_000,
      })
      .toBe(true);
    process.kill(
      parseInt(readFileSync(join(env.DATA_DIR, "postgres/postmaster.pid"), "utf8")),
      "SIGKILL",
    );
    await app.stop("SIGKILL");
    await writing;

    app = await startServer(env, app.key);
    for (const [slug, done] of Object.entries(acknowledged)) {
      const read = async (path) => (await app.api("GET", themeOf(slug) + path)).body;
      const [draft, { liveVersion }] = [await read("/draft"), await read("")];
      expect(Number(draft.brand.tagline)).toBeGreaterThanOrEqual(done.take);
      expect(liveVersion).toBeGreaterThanOrEqual(done.version);

      const files = [...done.logos, ...assetsOf(draft).map(({ name }) => name)];
      for (let number = 1; number <= liveVersion; number++) {
        const { document, tokens } = await read(`/versions/${number}`);
        expect([document.brand.tagline, tokens.colors.dark.text]).toEqual([
          String(number - 1),
          expect.any(String),
        ]);
        files.push(...assetsOf(document).map(({ name }) => name));
      }
      for (const name of new Set(files)) {
        const { bytes } = await app.visit(slug, `/brand/assets/${name}`);
        await expect(sharp(bytes).raw().toBuffer(), name).resolves.toBeDefined();
      }
    }
  } finally {
    await app.stop();
    removeFolder(env.DATA_DIR);
  }
});

test.describe("with a service away", () => {
  test.describe.configure({ mode: "serial" });
  let app, database, s3, smtp;

  test.beforeAll(async () => {
    const env = await ownSettings({ LOG_LEVEL: "debug" });
    [database, s3, smtp] = await Promise.all(
      [env.DATABASE_URL, env.S3_ENDPOINT, env.SMTP_URL].map(startProxy),
    );
    const urls = {
      DATABASE_URL: database.url,
      S3_ENDPOINT: s3.url,
      SMTP_URL: `${smtp.url}?greetingTimeout=1000`,
    };
    app = await startServer({ ...env, ...urls });
    await addAdmin(app.env);
    for (const slug of ["warm", "cold"]) await app.api("POST", "/partners", { slug, name: slug });
  });

  test.afterAll(async () => {
    await app?.stop();
    for (const proxy of [database, s3, smtp]) await proxy?.stop();
  });

  test("a warm public page makes no query", async () => {
    expect(await database.countQueries(() => app.visit("warm"))).toBeGreaterThan(0);
    expect(
      await database.countQueries(() =>
        Promise.all([app.visit("warm"), app.visit("warm", "/?utm=x")]),
      ),
    ).toBe(0);
  });

  test("without the database, warm portals serve, the studio keeps the edit, and all recovers", async ({
    page,
  }) => {
    await signIn(page, server.admin, app.studio);
    await page.goto(app.studio + themeOf("cold"));
    const editor = editorOn(page);
    await editor.ready();
    const probe = async (path) => (await send(app.port, "10.0.0.1", path)).status;

    database.set("down");
    await editor.field("Primary colour").fill("#c2255c");
    await expect(page.getByText("The database is not available")).toBeVisible();
    expect((await app.visit("warm")).status).toBe(200);
    expect((await app.visit("warm", "/", { cookie: "mode=dark" })).text).toContain(
      'data-theme="dark">',
    );
    expect(await app.visit("cold")).toMatchObject({
      status: 503,
      headers: { "cache-control": "no-store" },
    });
    expect((await app.api("GET", "/partners")).status).toBe(503);
    expect([await probe("/api/health"), await probe("/api/health/live")]).toEqual([503, 200]);

    database.set("hanging");
    expect((await app.visit("warm")).status).toBe(200);
    expect((await app.visit("cold")).status).toBe(503);
    expect(await probe("/api/health")).toBe(503);

    database.set("up");
    await expect.poll(async () => (await app.visit("cold")).status).toBe(200);
    await expect
      .poll(async () => (await app.api("GET", `${themeOf("cold")}/draft`)).body.seeds?.primary, {
        timeout: 45_000,
      })
      .toBe("#c2255c");
  });

  test("with S3 down or hanging, an upload says so and the draft stays", async () => {
    const upload = () =>
      app.api("POST", `${themeOf("warm")}/logo`, fileForm(logoBytes("app-icon.png")));
    for (const state of ["down", "hanging"]) {
      s3.set(state);
      expect(await upload()).toMatchObject({
        status: 503,
        body: { detail: expect.stringContaining("File storage is not available") },
      });
    }
    expect((await app.api("GET", `${themeOf("warm")}/draft`)).body.brand.logo).toBeUndefined();
    s3.set("up");
    expect((await upload()).status).toBe(200);
  });

  test("without S3, a warm portal keeps its logo and its icon", async () => {
    await app.api("POST", `${themeOf("warm")}/publish`);
    const { text } = await app.visit("warm");
    const paths = [...text.match(/\/brand\/assets\/[\w.-]+/g)!, "/favicon.ico"];
    const statuses = async () => {
      const answers = await Promise.all([...new Set(paths)].map((path) => app.visit("warm", path)));
      return [...new Set(answers.map(({ status }) => status))];
    };
    expect(await statuses()).toEqual([200]);
    s3.set("down");
    expect(await statuses()).toEqual([200]);
    s3.set("up");
  });

  test("with SMTP hanging, mail is accepted, and delivered by a retry", async () => {
    const to = newAddress();
    smtp.set("hanging");
    expect(
      (await app.api("POST", "/partners/warm/emails", { to, subject: "Late", text: "Hello" }))
        .status,
    ).toBe(202);
    const hurry = `UPDATE pgboss.job SET start_after = now() WHERE state = 'retry' AND name LIKE '%mail%' RETURNING id`;
    await expect
      .poll(() => app.sql(`SELECT 1 FROM pgboss.job WHERE state = 'retry' AND name LIKE '%mail%'`))
      .toHaveLength(1);
    smtp.set("up");
    await app.sql(hurry);
    expect((await receivedMail(server.mailbox, to)).subject).toBe("Late");
  });

  test("a stop finishes the request under way", async () => {
    const body = JSON.stringify({ slug: "last", name: "Last" });
    const socket = connect(app.port, "127.0.0.1");
    const head = [
      `POST /api/v1/partners HTTP/1.1`,
      "host: localhost",
      `authorization: Bearer ${app.key}`,
      `content-length: ${body.length}`,
      "expect: 100-continue",
    ];
    socket.write(`${head.join("\r\n")}\r\n\r\n`);
    await once(socket, "readable");

    const stopped = app.stop("SIGTERM");
    await expect.poll(app.output).toContain("Stopping");
    socket.write(body);
    expect(await text(socket)).toContain("HTTP/1.1 201");
    expect(await stopped).toBe(0);
  });

  test("the log of all that is JSON lines, and holds no secret", async () => {
    const [, log] = app.output().split(/is ready at .*\n(?:.*\n){2}/);
    const lines = log.split("\n").filter((line) => line && !line.includes("Stopping"));
    expect(lines.length).toBeGreaterThan(0);
    expect(lines.filter((line) => !line.startsWith('{"level"'))).toEqual([]);
    for (const secret of [app.key, server.admin.password, new URL(database.url).password]) {
      expect(log).not.toContain(secret);
    }
  });
});
