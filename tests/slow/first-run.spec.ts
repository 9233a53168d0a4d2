import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { startApp, tincture } from "../support/app";
import { expect, rgb, signIn, test } from "../support/e2e";
import { editorOn } from "../support/editor";
import { apiClient, send } from "../support/http";
import { startS3 } from "../support/s3";
import { removeFolder, scratchFolder } from "../support/scratch";

test.describe.configure({ mode: "serial" });

const DATA_DIR = scratchFolder();
const pidFile = join(DATA_DIR, "postgres/postmaster.pid");
const account = { email: "first@example.com", password: "my first password" };
let app, s3;

const home = async (slug) => (await send(app.port, `${slug}.localhost`)).text;

test.beforeAll(async () => {
  s3 = await startS3();
  app = await startApp({ DATA_DIR, ...s3.env });
});

test.afterAll(async () => {
  await app.stop();
  await s3.stop();
  removeFolder(DATA_DIR);
});

test("from an empty folder and a logo to a live branded portal", async ({ page }) => {
  const [setupLink] = /http:\S+setup\S+/.exec(app.output())!;
  await page.goto(setupLink);
  await page.getByLabel("Email").fill(account.email);
  await page.getByLabel("Password").fill(account.password);
  await page.getByRole("button", { name: "Create admin" }).click();

  await page.getByRole("button", { name: "New partner" }).click();
  await page.getByLabel("Name").fill("Acme");
  await expect(page.getByLabel("Address")).toHaveValue("acme");
  await page.getByRole("button", { name: "Create partner" }).click();

  const { previewButton, upload, publish, ready } = editorOn(page);
  await expect(previewButton).toBeVisible();
  await ready();
  const worker = page.waitForEvent("worker");
  await upload("illustrator.svg");
  await worker;
  await expect(page.getByRole("button", { name: "Make #e4002b the primary" })).toBeVisible();
  await expect(previewButton).toHaveCSS("background-color", rgb("#e4002b"));
  await expect(page.getByText("Everything is easy to read")).toBeVisible();

  await page.getByRole("textbox", { name: "Primary colour" }).fill("0B7285");
  await expect(previewButton).toHaveCSS("background-color", rgb("#0b7285"));
  expect(await home("acme")).not.toContain("#0b7285");
  await publish();
  await expect(page.getByText("Version 1 is live")).toBeVisible();
  expect(await home("acme")).toContain("--brand-primary:#0b7285");

  await page.goto(`http://acme.localhost:${app.port}`);
  await expect(page).toHaveTitle("Acme");
  await expect(page.getByRole("link", { name: "Get started" })).toHaveCSS(
    "background-color",
    rgb("#0b7285"),
  );
  await page.getByRole("button", { name: "Dark" }).click();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");

  const logo = (await page.locator("[data-part=logo]:visible").getAttribute("src"))!;
  const served = await send(app.port, "acme.localhost", logo);
  expect(served.headers["cache-control"]).toContain("immutable");
  const listing = await (await fetch(`${s3.env.S3_ENDPOINT}/brands`)).text();
  expect(listing).toContain(logo.split("/").at(-1));
  expect(existsSync(join(DATA_DIR, "files"))).toBe(false);

  await page.context().clearCookies();
  await page.goto(setupLink);
  await expect(page.getByRole("heading")).toHaveText("This link no longer works");
});

test("a command and a second server join the running database, and leave it running", async () => {
  const { stdout } = await tincture(["api-key", "create"], app.env);
  expect(stdout).toMatch(/^\S+\n$/);
  const second = await startApp({ DATA_DIR, ...s3.env });
  await apiClient(second.port, stdout.trim())("POST", "/partners", {
    slug: "globex",
    name: "Globex",
  });
  expect(await second.stop()).toBe(0);

  expect(await home("globex")).toContain("<title>Globex</title>");
  expect(await home("acme")).toContain("<title>Acme</title>");
});

test("a taken port and a bad setting are named", async () => {
  expect(await tincture(["start"], app.env)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`Port ${app.port} is already in use`),
  });
  expect((await tincture(["start"], { ...app.env, PORT: "x" })).stderr).toMatch(/^PORT: /);
});

test("Ctrl-C stops the database too, and everything is there after a restart", async ({ page }) => {
  await signIn(page, account, `http://localhost:${app.port}`);
  expect(await app.stop("SIGINT")).toBe(0);
  expect(existsSync(pidFile)).toBe(false);

  app = await startApp(app.env);
  expect(app.output()).not.toContain("/setup");
  expect(await home("acme")).toContain("--brand-primary:#0b7285");
  await page.reload();
  await expect(page.getByRole("link", { name: "Globex" })).toBeVisible();
});

test("it recovers from kill -9 of the server, and of the database as well", async () => {
  await app.stop("SIGKILL");
  app = await startApp(app.env);
  expect(await home("acme")).toContain("--brand-primary:#0b7285");

  await app.stop("SIGKILL");
  process.kill(parseInt(readFileSync(pidFile, "utf8")), "SIGKILL");
  app = await startApp(app.env);
  expect(await home("acme")).toContain("--brand-primary:#0b7285");
});

test("resetting a password ends its sessions", async ({ page }) => {
  const studio = `http://localhost:${app.port}`;
  await signIn(page, account, studio);
  const { stdout } = await tincture(["admin", "reset-password", account.email], app.env);
  await page.reload();
  await expect(page).toHaveURL(`${studio}/sign-in`);
  await signIn(page, { ...account, password: /Password: (\S+)/.exec(stdout)![1] }, studio);
});
