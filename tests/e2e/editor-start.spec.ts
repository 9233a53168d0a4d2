import { readFileSync } from "node:fs";
import { EXPORT_FORMATS } from "@/lib/theme/formats/catalog";
import { buttonFill, expect, expectAccessible, rgb, test } from "../support/e2e";
import { openEditor } from "../support/editor";

const [BLUE, ORANGE] = ["#1864ab", "#f76707"];
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 100">
  <circle cx="50" cy="50" r="40" fill="${ORANGE}"/><rect x="110" y="10" width="180" height="80" fill="${BLUE}"/></svg>`;

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("a pasted logo gives swatches to use, copy, drag, choose and pick", async ({
  admin: page,
}) => {
  const { field, button, previewButton } = await openEditor(page);
  await page.evaluate((svg) => navigator.clipboard.writeText(svg), SVG);
  await page.keyboard.press("ControlOrMeta+V");
  const swatch = button(`Make ${BLUE} the primary. Good for text · 6.08:1 on white`);
  await page.getByText("Darkened for text · 3.04:1").click();
  await expect(field("Primary colour")).toHaveValue(ORANGE);
  await swatch.click();
  await expect(field("Primary colour")).toHaveValue(BLUE);
  await button(`Use ${BLUE} as…`).click();
  await page.getByRole("menuitem", { name: `Copy ${BLUE}` }).click();
  await expect(page.getByText(`Copied ${BLUE}.`)).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(BLUE);

  await field("Accent colour").scrollIntoViewIfNeeded();
  await swatch.dragTo(page.getByText("Accent colour", { exact: true }));
  await expect(field("Accent colour")).toHaveValue(BLUE);

  await field("Primary colour").fill("black");
  await button(`Use ${ORANGE} as…`).press("Enter");
  await page.getByRole("menuitem", { name: "Use as primary" }).press("Enter");
  await expect(previewButton).toHaveCSS("background-color", buttonFill(ORANGE));

  await button("Pick from the logo").click();
  const picked = page.getByRole("dialog").getByRole("status");
  await expect(picked).toHaveText(BLUE);
  await expectAccessible(page);
  const spot = page.getByRole("application", { name: "Spot in the logo" });
  for (let step = 0; step < 14; step++) await spot.press("ArrowLeft");
  await expect(picked).toHaveText(ORANGE);
  await spot.click();
  await button("Use as primary").click();
  await expect(previewButton).toHaveCSS("background-color", rgb(BLUE));
});

test("a logo's likely colours are offered as portals, and one click takes one", async ({
  admin: page,
}) => {
  const { field, button, previewButton, upload, saved, draft } = await openEditor(page);
  const file = { name: "logo.svg", mimeType: "image/svg+xml", buffer: Buffer.from(SVG) };
  await page.getByLabel("Logo", { exact: true }).setInputFiles(file);
  const offered = page.getByRole("group", { name: "Likely brand colours" });
  await expect(offered.getByRole("button")).toHaveText([BLUE, ORANGE]);
  await expect(offered.getByRole("button", { pressed: true })).toHaveText(BLUE);
  await expect(field("Accent colour")).toHaveValue(ORANGE);
  await expectAccessible(page);

  await button(`Portal in ${ORANGE}`).click();
  await expect(offered.getByRole("button", { pressed: true })).toHaveText(ORANGE);
  await saved();
  expect((await draft()).seeds).toMatchObject({ primary: ORANGE, secondary: BLUE, accent: BLUE });
  await button("Undo").click();
  await expect(previewButton).toHaveCSS("background-color", rgb(BLUE));
  await expect(field("Accent colour")).toHaveValue(ORANGE);

  await button(`Portal in ${ORANGE}`).click();
  await upload("illustrator.svg");
  await expect(field("Primary colour")).toHaveValue("#e4002b");
  await expect(page.getByText("left what you chose by hand")).toHaveCount(0);
});

test("a new logo keeps what was chosen by hand, says so, and can be followed", async ({
  admin: page,
}) => {
  const { field, button, upload, saved, draft } = await openEditor(page, { logo: "app-icon.png" });
  await field("Primary colour").fill("teal");
  await upload("illustrator.svg");
  await expect(page.getByText("left what you chose by hand: the primary colour.")).toBeVisible();
  await expect(field("Primary colour")).toHaveValue("teal");

  await button("Follow the new logo").click();
  await expect(field("Primary colour")).toHaveValue("#e4002b");
  await saved();
  expect((await draft()).seeds.primary).toBe("#e4002b");
  await button("Undo").click();
  await expect(field("Primary colour")).toHaveValue("#008080");
});

test("looks restyle the portal, and palettes are saved, reapplied and deleted", async ({
  admin: page,
}) => {
  const { field, button, preview, ready } = await openEditor(page);
  await button("A colour").click();
  await page.keyboard.insertText("#e64980");
  await expect(page.getByRole("group", { name: "Looks" }).getByRole("button")).toHaveCount(3);
  await button("Refined").click();
  await expect(button("Refined")).toHaveAttribute("aria-pressed", "true");
  await expect(preview.getByRole("heading", { level: 1 })).toHaveCSS("font-family", /Fraunces/);

  await button("Save this palette").click();
  await field("Palette name").fill("Spring");
  await button("Save palette").click();
  await expect(button("Apply Spring")).toBeVisible();
  await field("Primary colour").fill("navy");
  await expect(page.getByText("Draft saved")).toBeVisible();
  await page.reload();
  await ready();
  await button("Apply Spring").click();
  await expect(field("Primary colour")).toHaveValue("#e64980");
  await button("Delete Spring").click();
  await button("Delete palette").click();
  await expect(page.getByText("Save these colours to come back")).toBeVisible();
});

test("a theme is imported with its faults fixed, and exported in every format", async ({
  admin: page,
}) => {
  const { field, button, previewButton, saved } = await openEditor(page);
  await button("Import a theme").click();
  await field("Paste CSS or JSON").fill("hello");
  await button("Import").click();
  await expect(field("Paste CSS or JSON")).toHaveAccessibleDescription(/No theme was found/);
  await field("Paste CSS or JSON").fill(`:root { --primary: ${BLUE}; --input: #eee; --odd: 1 }`);
  await button("Import").click();
  await expect(page.getByText("Names that had no effect: 1")).toBeVisible();
  await button("Fix them").click();
  await button("Done").click();
  await expect(previewButton).toHaveCSS("background-color", rgb(BLUE));
  await expect(page.getByText("Everything is easy to read")).toBeVisible();
  await saved();

  await button("Export").click();
  await field("Variable prefix").fill("acme");
  await expect(field("Exported file")).toHaveValue(new RegExp(`--acme-primary: ${BLUE}`));
  await button("Copy").click();
  await expect(button("Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("--acme-primary");
  await expectAccessible(page);
  for (const { id, fileName } of EXPORT_FORMATS) {
    await page.getByLabel("Format").selectOption(id);
    const started = page.waitForEvent("download");
    await page.getByRole("link", { name: "Download" }).click();
    expect((await started).suggestedFilename()).toBe(fileName);
    expect(readFileSync(await (await started).path()).length).toBeGreaterThan(50);
  }
  await page.getByLabel("From").selectOption("live");
  await expect(field("Exported file")).toHaveValue(/formatVersion/);
  await expect(field("Exported file")).not.toHaveValue(new RegExp(BLUE));
});
