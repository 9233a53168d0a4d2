import { randomBytes } from "node:crypto";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";
import { resolveTheme } from "@/lib/theme/resolve";
import { apiClient, fileForm, send } from "./http";
import { logoBytes } from "./logos";
import { query } from "./postgres";

export { expect };

/** The shared server: its `port` and `env`, an `admin`, a `key`, its `mailbox` and DNS `zone`. */
export const server = JSON.parse(process.env.E2E_SERVER ?? "{}");
export const STUDIO = `http://localhost:${server.port}`;
export const api = apiClient(server.port, server.key);

export function sql(text: string, values?: unknown[]) {
  return query(server.env.DATABASE_URL, text, values);
}

/** A partner of the test's own. With a `patch` or a `logo` fixture, that is published too. */
export async function newPartner({ name = "Acme", patch = undefined as unknown, logo = "" } = {}) {
  const slug = `p${randomBytes(5).toString("hex")}`;
  expect((await api("POST", "/partners", { slug, name })).status).toBe(201);
  const [{ id }] = await sql(`SELECT id FROM "Partner" WHERE slug = $1`, [slug]);
  const theme = `/partners/${slug}/themes/default`;
  const host = `${slug}.localhost:${server.port}`;

  async function publish(changes: unknown = {}) {
    expect(await api("PATCH", `${theme}/draft`, changes)).toMatchObject({ status: 200 });
    expect(await api("POST", `${theme}/publish`)).toMatchObject({ status: 200 });
  }
  if (logo)
    expect((await api("POST", `${theme}/logo`, fileForm(logoBytes(logo)))).status).toBe(200);
  if (logo || patch) await publish(patch);

  const get = (path = "/", headers = {}) => send(server.port, host, path, { headers });
  return { id, slug, host, theme, url: `http://${host}`, editor: STUDIO + theme, publish, get };
}

export async function signIn(page: Page, { email, password }, studio = STUDIO) {
  await page.goto(`${studio}/sign-in`);
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
  await page.waitForURL((url) => url.pathname !== "/sign-in");
}

export async function expectAccessible(page: Page) {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await new AxeBuilder({ page }).withTags(tags).setLegacyMode().analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes.map((node) => node.html)])).toEqual([]);
}

/** `#ff0000` as a computed style gives it. */
export function rgb(hex: string) {
  return `rgb(${hex
    .match(/\w\w/g)!
    .map((pair) => parseInt(pair, 16))
    .join(", ")})`;
}

/** The computed fill of a button, in light mode, for a brand colour. */
export function buttonFill(primary: string) {
  return rgb(resolveTheme({ seeds: { primary } }).colors.light.action);
}

export const test = base.extend<{ admin: Page }, { adminCookies }>({
  // An uncaught error, such as a hydration mismatch, or a blocked resource fails any test in which it happens.
  context: async ({ context }, use) => {
    const errors: string[] = [];
    context.on("weberror", (event) => errors.push(event.error().message));
    context.on("console", (message) => {
      if (/Content Security Policy/i.test(message.text())) errors.push(message.text());
    });
    await use(context);
    expect(errors).toEqual([]);
  },
  adminCookies: [
    async ({ browser }, use) => {
      const page = await browser.newPage();
      await signIn(page, server.admin);
      const cookies = await page.context().cookies();
      await page.close();
      await use(cookies);
    },
    { scope: "worker" },
  ],
  /** The test's page, signed in to the studio as an admin. */
  admin: async ({ page, adminCookies }, use) => {
    await page.context().addCookies(adminCookies);
    await use(page);
  },
});
