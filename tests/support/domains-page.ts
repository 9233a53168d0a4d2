import type { Locator, Page } from "@playwright/test";
import { setRecords } from "./dns";
import { expect, server } from "./e2e";

/** Adds a domain on the open Domains page, and returns its card once the first check is in. */
export async function addDomain(page: Page, typed: string, shown = typed) {
  await page.getByRole("button", { name: "Add domain" }).click();
  await page.getByRole("textbox", { name: "Domain" }).fill(typed);
  await page.keyboard.press("Enter");
  const card = page.getByRole("listitem", { name: shown, exact: true });
  await expect(card).toContainText("Checked just now");
  return card;
}

/** Types a card's records into the zone as a provider's form would take them, and checks. */
export async function createRecords(card: Locator, apex: string) {
  for (const row of await card.locator("tbody tr").all()) {
    const [type = ""] = (await row.getByRole("rowheader").innerText()).split(/\s/);
    const [name, value] = await row.locator("code").allInnerTexts();
    const records = { [type]: type === "CNAME" ? value : [value] };
    setRecords(server.zone, name === "@" ? apex : `${name}.${apex}`, records);
  }
  await card.getByRole("button", { name: "Check now" }).click();
  await expect(card.getByText("Live", { exact: true })).toBeVisible();
}
