// `npm run docs:images` retakes the manual's pictures from the production build, with the demo
// partners. Each step builds on the ones before it.
import { join } from "node:path";
import type { Locator, Page } from "@playwright/test";
import sharp from "sharp";
import { startApp, tincture } from "../support/app";
import { setRecords } from "../support/dns";
import { addDomain, createRecords } from "../support/domains-page";
import { api, expect, server, sql, STUDIO, test } from "../support/e2e";
import { editorOn } from "../support/editor";
import { removeFolder, scratchFolder } from "../support/scratch";
import { newUser } from "../support/team";

const IMAGES = join(import.meta.dirname, "../../docs/images");
const FERNHOLLOW = "/partners/fernhollow";
const GAP = 12;

test.describe.configure({ mode: "serial" });

async function capture(page: Page, target: Page | Locator = page) {
  await page.mouse.move(0, 0);
  await page.waitForLoadState("networkidle");
  // Previews are drawn after their frames have loaded.
  await page.waitForTimeout(1000);
  return target.screenshot({ animations: "disabled" });
}

function write(name: string, image: sharp.Sharp) {
  const encoded = name.endsWith(".jpg")
    ? image.jpeg({ quality: 85 })
    : image.png({ palette: true });
  return encoded.toFile(join(IMAGES, name));
}

async function save(name: string, page: Page, target?: Locator) {
  await write(name, sharp(await capture(page, target)));
}

function sheet(shots: Buffer[], across: number) {
  return sharp(shots, { join: { across, shim: GAP, background: "#d4d4d8" } });
}

async function open(page: Page, url: string, width: number, height: number) {
  await page.setViewportSize({ width, height });
  await page.goto(new URL(url, STUDIO).href);
}

async function openEditor(page: Page, slug: string, width: number, height: number) {
  await open(page, `/partners/${slug}/themes/default`, width, height);
  const editor = editorOn(page);
  await expect(editor.previewButton).toBeVisible();
  await editor.ready();
  return editor;
}

test("portals and mail", async ({ admin: page }) => {
  expect((await tincture(["demo"], server.env)).status).toBe(0);
  const portals = [];
  for (const slug of ["fernhollow", "skerry", "voltlane"]) {
    await open(page, `http://${slug}.localhost:${server.port}`, 1200, 1020);
    portals.push(
      await sharp(await capture(page))
        .resize(640)
        .toBuffer(),
    );
  }
  await write("demo-portals.jpg", sheet(portals, 3));

  const samples = {
    fernhollow: "signIn",
    skerry: "invitation",
    voltlane: "welcome",
    nakhla: "message",
  };
  const mails = [];
  for (const scheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme: scheme });
    for (const [slug, template] of Object.entries(samples)) {
      const query = new URLSearchParams({ template, scheme });
      await open(page, `/api/studio/partners/${slug}/email/preview?${query}`, 420, 520);
      await page.setContent(JSON.parse(await page.locator("pre").innerText()).html);
      mails.push(await capture(page));
    }
  }
  await write("email.png", sheet(mails, 4));
});

test("the editor", async ({ admin: page }) => {
  await openEditor(page, "fernhollow", 1440, 940);
  await save("editor.png", page);
  await open(page, `${FERNHOLLOW}/content`, 1440, 940);
  await save("content.png", page);

  const { tab, choose } = await openEditor(page, "skerry", 1440, 940);
  await tab("Colours");
  await choose("Preview page", "Dashboard");
  await save("editor-colours.png", page);

  const overrides = { light: { textOnAction: "#5c93d6" } };
  await api("PATCH", "/partners/skerry/themes/default/draft", { overrides });
  await openEditor(page, "skerry", 1440, 940);
  await tab("Contrast");
  await save("editor-contrast.png", page);
});

test("publishing", async ({ admin: page }) => {
  await api("PATCH", `${FERNHOLLOW}/themes/default/draft`, {
    seeds: { accent: "#e8a33d" },
    typography: { heading: "Lora" },
    layout: { headerAlign: "left" },
  });
  const { button } = await openEditor(page, "fernhollow", 1200, 900);
  await button("Publish").click();
  await save("publish.png", page, page.getByRole("dialog"));
  await open(page, `${FERNHOLLOW}/themes/default/history`, 1200, 900);
  await save("history.png", page);
});

test("domains", async ({ admin: page }) => {
  const apex = "fernhollow.example";
  setRecords(server.zone, "fernhollow.localhost", { A: ["192.0.2.10"] });
  await open(page, `${FERNHOLLOW}/domains`, 1200, 1000);
  await createRecords(await addDomain(page, `portal.${apex}`), apex);
  const card = await addDomain(page, apex);
  await createRecords(card, apex);
  setRecords(server.zone, apex, { A: ["192.0.2.10"], AAAA: ["2001:db8::7"] });
  await card.getByRole("button", { name: "Check now" }).click();
  await expect(card).toContainText("AAAA");
  await page.reload();
  await save("domains.png", page);
});

test("administration", async ({ admin: page }) => {
  const [partner] = await sql(`SELECT id FROM "Partner" WHERE slug = 'fernhollow'`);
  for (const [role, name, mailbox] of [
    ["owner", "Brand Lead", "brand"],
    ["editor", "Designer", "design"],
    ["viewer", "Support Desk", "support"],
  ]) {
    const values = [(await newUser(role, partner)).id, name, `${mailbox}@fernhollow.example`];
    await sql(`UPDATE "User" SET name = $2, email = $3 WHERE id = $1`, values);
  }
  await api("POST", `${FERNHOLLOW}/invitations`, {
    email: "studio@agency.example",
    role: "editor",
  });
  await api("POST", "/partners/voltlane/suspend");

  for (const [name, path, height] of [
    ["dashboard", "/", 680],
    ["presets", "/admin/presets", 940],
    ["team", `${FERNHOLLOW}/team`, 680],
    ["assets", `${FERNHOLLOW}/assets`, 680],
    ["audit-log", "/admin/activity", 680],
  ] as const) {
    await open(page, path, 1200, height);
    await save(`admin-${name}.png`, page);
  }
});

test("the example", async ({ page }) => {
  const DATA_DIR = scratchFolder();
  const app = await startApp({ DATA_DIR }, undefined, "example");
  try {
    await open(page, /as it was written: (\S+)/.exec(app.output())![1], 1280, 720);
    await save("example-before.png", page);
    await page.goto(`http://fernhollow.localhost:${app.port}`);
    await save("example-after.png", page);
    await page.getByRole("link", { name: "Branding" }).click();
    await expect(editorOn(page.frameLocator("iframe") as never).previewButton).toBeVisible();
    await save("example-branding.png", page);
  } finally {
    await app.stop();
    removeFolder(DATA_DIR);
  }
});
