import { expect, expectAccessible, rgb, test } from "../support/e2e";
import { openEditor } from "../support/editor";

test("a doubtful file asks for the brand colour, and its font is flagged until it is linked", async ({
  admin: page,
}) => {
  const { field, button, tab, previewButton, saved, draft } = await openEditor(page);
  // The preview would otherwise ask Google for the stylesheet.
  await page.route(/fonts\.googleapis\.com/, (route) => route.fulfill({ contentType: "text/css" }));
  await button("Import a theme").click();
  await field("Paste CSS or JSON").fill(
    "$rust: #c2410c; $ocean: #1d4ed8; $font-body: Karla, serif;",
  );
  await button("Import").click();
  await expect(page.getByRole("group", { name: "Which is your brand colour?" })).toBeVisible();
  await expectAccessible(page);
  await button("$ocean #1d4ed8").click();
  const warning = page.getByText("Karla is neither hosted nor uploaded");
  await expect(page.getByRole("dialog")).toContainText("Karla is neither hosted nor uploaded");
  await button("Done").click();
  await expect(previewButton).toHaveCSS("background-color", rgb("#1d4ed8"));

  await tab("Style");
  await expect(warning).toBeVisible();
  const address = "https://fonts.googleapis.com/css2?family=Karla&family=Open+Sans";
  await field("Font stylesheet").fill(`<link href="${address}" rel="stylesheet">`);
  await field("Font stylesheet").blur();
  await expect(field("Font stylesheet")).toHaveValue(address);
  await expect(warning).toHaveCount(0);
  await page.getByLabel("Heading font").selectOption("Open Sans");
  await saved();
  expect((await draft()).typography).toEqual({
    heading: "Open Sans",
    body: "Karla",
    stylesheetUrl: address,
  });
});

test("another partner's document leaves this one's name and links unless asked", async ({
  admin: page,
}) => {
  const { field, button, draft } = await openEditor(page);
  const { name } = (await draft()).brand;
  const theirs = { brand: { name: "Globex" }, links: { website: "https://globex.example/" } };
  await button("Import a theme").click();
  await field("Paste CSS or JSON").fill(
    JSON.stringify({ ...theirs, seeds: { primary: "#1d4ed8" } }),
  );
  await button("Import").click();
  await expect(page.getByText("You keep your own name and website.")).toBeVisible();
  expect(await draft()).toEqual({
    formatVersion: 1,
    brand: { name },
    seeds: { primary: "#1d4ed8" },
  });

  await button("Use the file’s instead").click();
  await expect.poll(draft).toMatchObject(theirs);
});
