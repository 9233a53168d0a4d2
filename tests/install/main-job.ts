import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { apiClient, fileForm, send } from "../support/http";

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 60">
  <circle cx="30" cy="30" r="28" fill="#0f766e"/><text x="70" y="42" font-size="36">Acme</text>
</svg>`;
const THEME = "/partners/acme/themes/default";

/** Takes a logo to a live portal, stops the server, and returns the installation's secrets. */
export async function doMainJob({ cwd, port, tincture, start }) {
  const data = join(cwd, ".data");
  assert.match(await tincture("brand", "--json", "--color", "#0f766e"), /"primary":"#0f766e"/);
  assert(!existsSync(data), "A command that needs no data makes none.");

  const server = await start();
  try {
    await publishLogo(apiClient(port, await tincture("api-key", "create")));
    await visitPortal((path) => get(port, `acme.localhost:${port}`, path));
    await visitStudio((path) => get(port, `localhost:${port}`, path), server.output());
    assert.match(await tincture("backup", "backup.tar.gz"), /Backed up 1 partner/);
    assert.match(await tincture("doctor"), /^ok +Database +PostgreSQL .* up to date/m);
  } catch (cause) {
    throw new Error(`The server said:\n${server.output()}`, { cause });
  } finally {
    assert.equal(await server.stop(), 0);
  }
  assert(existsSync(join(data, "files")), "Data is kept in the user's folder.");
  assert(!existsSync(join(data, "postgres", "postmaster.pid")), "PostgreSQL has stopped.");

  const [, root] = /ready in (.+)\.$/.exec(await tincture("build"))!;
  const built = (file) => JSON.parse(readFileSync(join(root, ".next", file), "utf8"));
  return [
    readFileSync(join(data, "secrets", "auth"), "utf8"),
    readFileSync(join(data, "secrets", "postgres"), "utf8"),
    built("server/server-reference-manifest.json").encryptionKey,
    ...Object.values(built("prerender-manifest.json").preview),
  ];
}

/** A second start has the first one's data, and needs no build. */
export async function serveAgain({ port, start }) {
  const server = await start();
  try {
    assert.doesNotMatch(server.output(), /Building/);
    await visitPortal((path) => get(port, `acme.localhost:${port}`, path));
  } finally {
    await server.stop();
  }
}

async function get(port, host, path) {
  const { status, text } = await send(port, host, path);
  assert.equal(status, 200, `${host}${path} answered ${status}`);
  return text;
}

async function publishLogo(api) {
  assert.equal((await api("POST", "/partners", { slug: "acme", name: "Acme" })).status, 201);
  assert.equal((await api("POST", `${THEME}/logo`, fileForm(LOGO, "logo.svg"))).status, 200);
  assert.equal((await api("POST", `${THEME}/publish`)).body.version, 1);
  const email = { to: "ada@example.com", subject: "Hello", text: "Welcome." };
  assert.equal((await api("POST", "/partners/acme/emails", email)).status, 202);
}

async function visitPortal(get) {
  const page = await get("/");
  assert.match(page, /--brand-primary: ?#0f766e/);
  for (const kind of [/\/brand\/assets\/[\w.-]+/, /\/brand\/fonts\/[\w.-]+/]) {
    await get(kind.exec(page)![0]);
  }
  assert.doesNotMatch(page, /\/_next\/[^"]+\.js/, "The home page loads no framework.");
  await get(/\/_next\/[^"]+\.js/.exec(await get("/sign-in"))![0]);
  await get("/favicon.ico");
}

async function visitStudio(get, output) {
  const page = await get(/\/setup\S+/.exec(output)![0]);
  assert.match(page, /\.items-center\b/, "Tailwind found the source's classes.");
}
