import { readdirSync } from "node:fs";
import { startApp } from "../support/app";
import { expect, expectAccessible, rgb, test } from "../support/e2e";
import { editorOn } from "../support/editor";
import { removeFolder, scratchFolder } from "../support/scratch";

test("the example shows one app before and after, and follows a publish in its editor", async ({
  page,
}) => {
  test.slow();
  const DATA_DIR = scratchFolder();
  // Were the example to use this database, it could not start.
  const app = await startApp(
    { DATA_DIR, DATABASE_URL: "postgresql://127.0.0.1:1/real" },
    undefined,
    "example",
  );
  try {
    expect(readdirSync(DATA_DIR)).toEqual(["example"]);
    const current = page.locator(".nav-link.active");
    await page.goto(/as it was written: (\S+)/.exec(app.output())![1]!);
    await expect(current).toHaveCSS("background-color", rgb("#0d6efd"));

    await page.goto(`http://fernhollow.localhost:${app.port}`);
    await expect(current).not.toHaveCSS("background-color", rgb("#0d6efd"));
    await expectAccessible(page);

    await page.getByRole("link", { name: "Branding" }).click();
    const editor = editorOn(page.frameLocator("iframe") as never);
    await expect(editor.previewButton).toBeVisible();
    await editor.ready();
    await editor.field("Primary colour").fill("#7c2d92");
    await editor.publish();
    await expect(current).toHaveCSS("background-color", rgb("#7c2d92"));
  } finally {
    await app.stop();
    removeFolder(DATA_DIR);
  }
});
