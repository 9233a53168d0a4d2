import { api, expect, expectAccessible, STUDIO, test } from "../support/e2e";
import { openEditor } from "../support/editor";

test("edits are undone and redone, by button and by keyboard", async ({ admin: page }) => {
  const { field, button, saved, draft } = await openEditor(page);
  const before = await draft();
  await field("Primary colour").fill("#e03131");
  await button("Refined").click();
  await saved();
  expect((await draft()).typography.heading).toBe("Fraunces");

  await page.keyboard.press("ControlOrMeta+Z");
  await expect(button("Refined")).toHaveAttribute("aria-pressed", "false");
  await button("Undo").click();
  await expect(button("Undo")).toBeDisabled();
  await saved();
  expect((await draft()).seeds?.primary).toBe(before.seeds?.primary);
  await page.keyboard.press("ControlOrMeta+Shift+Z");
  await expect(field("Primary colour")).toHaveValue("#e03131");
});

test("losing the network or the sign-in loses no edit", async ({ admin: page, adminCookies }) => {
  const { field, saved, draft, partner } = await openEditor(page);
  await page.context().setOffline(true);
  await field("Primary colour").fill("teal");
  await expect(page.getByText(/cannot be reached.*kept in this browser/)).toBeVisible();
  await page.context().setOffline(false);
  await saved();
  expect((await draft()).seeds.primary).toBe("#008080");

  await page.context().clearCookies();
  await field("Accent colour").fill("gold");
  await expect(page.getByRole("link", { name: "Sign in in a new tab" })).toBeVisible();
  page.once("dialog", (warning) => warning.accept());
  await page.reload();
  await expect(page).toHaveURL(new RegExp(`^${STUDIO}/sign-in`));
  await page.context().addCookies(adminCookies);
  await page.goto(partner.editor);
  await expect(field("Accent colour")).toHaveValue("#ffd700");
  await expect.poll(async () => (await draft()).seeds.accent).toBe("#ffd700");
});

test("the later of two editors is told, and chooses", async ({ admin: page }) => {
  const { field, button, saved, draft, partner } = await openEditor(page);
  const outcomes = {
    "Keep both": ["#000001", "#00000a"],
    "Keep only mine": ["#000002", "#00000a"],
    "Keep only theirs": ["#000002", "#00000c"],
  };
  for (const [round, [choice, [primary, accent]]] of Object.entries(outcomes).entries()) {
    const theirs = { seeds: { accent: `#00000${"abc"[round]}` } };
    await api("PATCH", `${partner.theme}/draft`, theirs);
    await field("Primary colour").fill(`#00000${round + 1}`);
    await expect(page.getByText("They changed the accent colour.")).toBeVisible();
    expect(await draft()).toMatchObject(theirs);
    if (round === 0) await expectAccessible(page);

    await button(choice).click();
    await saved();
    expect((await draft()).seeds).toMatchObject({ primary, accent });
    await expect(field("Accent colour")).toHaveValue(accent!);
  }
});
