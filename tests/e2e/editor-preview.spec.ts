import sharp from "sharp";
import { fromLinear, toChannels, toLinear } from "@/lib/color/hex";
import { DEFICIENCIES, seenWith } from "@/lib/color/vision";
import { expect, expectAccessible, rgb, STUDIO, test } from "../support/e2e";
import { openEditor } from "../support/editor";

/** Each part of a page, with its text and how it is painted. */
function describeParts(parts: Element[]) {
  return parts.map((part) => {
    const { color, backgroundColor, fontFamily, fontSize, borderRadius } = getComputedStyle(part);
    const name = part.getAttribute("data-part");
    // The live page also names a stand-in, which shows only while the font loads.
    const fonts = fontFamily.replace(/, "[^"]+ stand-in"/, "");
    return [name, part.textContent, color, backgroundColor, fonts, fontSize, borderRadius];
  });
}

test("the preview has the same parts and styles as the page that gets published", async ({
  admin: page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const editor = await openEditor(page, { logo: "illustrator.svg" });
  await editor.button("Refined").click();
  await editor.field("Primary colour").fill("#0b7285");
  await editor.saved();
  await editor.button("Beside live").click();
  const live = page.frameLocator('iframe[title="Live portal"]').getByText("Get started");
  await expect(live).toHaveCSS("background-color", rgb("#e4002b"));
  await editor.button("Beside live").click();
  // The sample cards are the one difference.
  await editor.preview.locator("[data-part=items]").evaluate((samples) => samples.remove());
  const previewed = await editor.preview.locator("[data-part]").evaluateAll(describeParts);

  await editor.partner.publish();
  await page.setViewportSize({ width: 1120, height: 800 });
  await page.goto(editor.partner.url);
  expect(await page.locator("[data-part]").evaluateAll(describeParts)).toEqual(previewed);
});

test("custom CSS shows in the frame alone, and a fault in it holds up nothing else", async ({
  admin: page,
}) => {
  const { field, tab, preview, draft, saved, ready } = await openEditor(page);
  await tab("Details");
  await field("Custom CSS").fill("body, main, button { display: none !important }");
  await expect(preview.locator("body")).toHaveCSS("display", "none");
  await saved();
  await page.reload();
  await ready();
  await tab("Details");

  const broken = "h1 { color: red }\n@import 'x.css';";
  await field("Custom CSS").fill(broken);
  await field("Tagline").fill("Still saved");
  await expect(field("Custom CSS")).toHaveAccessibleDescription(/^Line 2: /);
  await expect(page.getByText("Saved, except the marked fields")).toBeVisible();
  expect(await draft()).toMatchObject({
    brand: { tagline: "Still saved" },
    customCss: expect.stringMatching(/^body/),
  });

  await page.reload();
  await ready();
  await tab("Details");
  await expect(field("Custom CSS")).toHaveValue(broken);
  await field("Custom CSS").fill('[data-part="hero-title"] { color: red }');
  await expect(preview.getByRole("heading", { level: 1 })).toHaveCSS("color", rgb("#ff0000"));
});

test("it switches page, mode, width and vision, and needs no network to repaint", async ({
  admin: page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const { field, choose, preview, previewButton, saved } = await openEditor(page);
  await page.context().setOffline(true);
  await field("Primary colour").fill("#e03131");
  await expect(previewButton).toHaveCSS("background-color", rgb("#e03131"));
  await page.context().setOffline(false);
  await saved();

  const seen = async (vision: string) => {
    await page.getByLabel("Simulate colour vision").selectOption(vision);
    const { x, y, height } = (await previewButton.boundingBox())!;
    const clip = { x: x + 6, y: y + height / 2, width: 2, height: 2 };
    return [
      ...(await sharp(await page.screenshot({ clip }))
        .raw()
        .toBuffer()),
    ].slice(0, 3);
  };
  for (const deficiency of DEFICIENCIES) {
    const { r, g, b } = toChannels(fromLinear(seenWith(deficiency, toLinear("#e03131"))));
    expect(await seen(deficiency)).toEqual([r, g, b].map((c) => expect.closeTo(c * 255, -1)));
  }
  expect(new Set(await seen("achromatopsia")).size).toBe(1);
  await seen("typical");

  await choose("Preview width", "Phone");
  await expect(preview.locator("html")).toHaveJSProperty("clientWidth", 390);
  await choose("Preview mode", "Dark");
  await expect(preview.locator("html")).toHaveAttribute("data-theme", "dark");
  await choose("Preview page", "Sign-in");
  await expect(preview.getByRole("heading", { name: "Sign in to Acme" })).toBeVisible();
  await choose("Preview page", "Dashboard");
  await expectAccessible(page);
  await preview.locator("[data-role=chart3]").first().click();
  await expect(field("Chart 3")).toBeFocused();
  await choose("Preview page", "Email");
  await expect(page.getByText("Subject")).toBeVisible();
});

test("on a phone, controls and preview are two tabs and nothing overflows", async ({
  admin: page,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const { field, choose, previewButton } = await openEditor(page, { logo: "illustrator.svg" });
  await field("Primary colour").fill("teal");
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await expect(page.locator("html")).toHaveJSProperty("scrollWidth", 390);
  }
  await choose("View", "Preview");
  await expect(previewButton).toHaveCSS("background-color", rgb("#008080"));
  await expect(page.locator("html")).toHaveJSProperty("scrollWidth", 390);
  await expectAccessible(page);
});

test("a sample portal can be previewed without a partner", async ({ admin: page }) => {
  await page.goto(`${STUDIO}/preview`);
  await expect(page.getByRole("heading", { name: "Getting started" })).toBeVisible();
});
