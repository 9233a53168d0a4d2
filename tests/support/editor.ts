import type { Page } from "@playwright/test";
import { api, expect, newPartner } from "./e2e";
import { logoPath } from "./logos";

/** Opens a new partner's editor, and waits until its preview listens. */
export async function openEditor(page: Page, options?: Parameters<typeof newPartner>[0]) {
  const partner = await newPartner(options);
  const checked = page.waitForResponse(/\/draft$/);
  await page.goto(partner.editor);
  await checked;
  const editor = editorOn(page);
  await editor.ready();
  const draft = async () => (await api("GET", `${partner.theme}/draft`)).body;
  return { ...editor, partner, draft };
}

export function editorOn(page: Page) {
  const preview = page.frameLocator('iframe[title="Portal preview"]');
  return {
    preview,
    /** The hero's main button, which wears the primary colour. */
    previewButton: preview.locator("[data-part=hero-actions] [data-part=button]").first(),
    field: (name: string) => page.getByRole("textbox", { name, exact: true }),
    button: (name: string) => page.getByRole("button", { name, exact: true }),
    tab: (name: string) => page.getByRole("tab", { name }).click(),
    choose: (group: string, name: string) =>
      page
        .getByRole("radiogroup", { name: group, exact: true })
        .getByRole("radio", { name })
        .click(),
    upload: (file: string) =>
      page.getByLabel("Logo", { exact: true }).setInputFiles(logoPath(file)),
    /** Uploads a file through the picture dialog that this button opens. */
    async uploadPicture(opener: string, file) {
      await page.getByRole("button", { name: opener, exact: true }).click();
      await page.getByRole("dialog").locator("input[type=file]").setInputFiles(file);
      await expect(page.getByRole("dialog")).toBeHidden();
    },
    ready: () => expect(page.getByLabel("Loading the preview")).toHaveCount(0),
    saved: () => expect(page.getByText("Draft saved")).toBeVisible(),
    async publish() {
      await page.getByRole("button", { name: "Publish", exact: true }).click();
      await page.getByRole("button", { name: "Publish now" }).click();
      await expect(page.getByRole("dialog", { name: "Published" })).toBeVisible();
      await page.getByRole("button", { name: "Done", exact: true }).click();
    },
  };
}
