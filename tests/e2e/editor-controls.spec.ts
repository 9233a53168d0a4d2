import { FIELDS } from "@/lib/theme/document/field-list";
import {
  api,
  expect,
  expectAccessible,
  newPartner,
  rgb,
  server,
  signIn,
  sql,
  test,
} from "../support/e2e";
import { editorOn, openEditor } from "../support/editor";
import { logoPath } from "../support/logos";

const FONT = "node_modules/@fontsource-variable/lora/files/lora-latin-wght-normal.woff2";

test("every field of the document has a control, on tabs that are accessible", async ({
  admin: page,
}) => {
  const { choose } = await openEditor(page, { logo: "illustrator.svg" });
  const found = new Set<string | null>();
  const collect = async () => {
    const controls = page.locator("[data-field]:has(input, select, textarea, button)");
    const paths = await controls.evaluateAll((all) => all.map((c) => c.getAttribute("data-field")));
    for (const path of paths) found.add(path);
  };
  for (const [index, tab] of (await page.getByRole("tab").all()).entries()) {
    await page.emulateMedia({ colorScheme: index % 2 ? "dark" : "light", reducedMotion: "reduce" });
    await tab.click();
    await collect();
    await expectAccessible(page);
    if ((await tab.textContent()) !== "Colours") continue;
    await choose("Colours to edit", "Dark mode");
    await collect();
  }
  expect([...found].sort()).toEqual(FIELDS.map(({ path }) => path).sort());
});

test("each kind of control takes values as people type them", async ({ admin: page }) => {
  const { field, tab, choose, saved, draft, preview } = await openEditor(page);
  await tab("Style");
  await field("Button corners").fill("1.25rem");
  await page.getByRole("slider", { name: "Text size" }).press("ArrowRight");
  await page.getByLabel("Heading font").selectOption("Fraunces");
  await page.locator("[data-field='typography.uploads'] input").setInputFiles(FONT);
  await expect(page.getByRole("button", { name: "Remove Lora" })).toBeVisible();
  await tab("Layout");
  await choose("Sidebar", "Right");
  await page.getByLabel("Always use the default mode").check();
  await tab("Images");
  await expect(page.getByAltText("Link preview card")).toHaveJSProperty("naturalWidth", 1200);
  await editorOn(page).uploadPicture("Add: Banner", logoPath("logo.webp"));
  await expect(preview.locator("[data-part=banner]")).toBeVisible();
  await tab("Details");
  await field("Support").fill("help@example.com");
  await field("Social profiles").fill("github.com/acme\n\n x.com/acme\n");
  await saved();

  expect(await draft()).toMatchObject({
    shape: { radius: { md: 20 } },
    typography: { baseSize: 17, heading: "Fraunces", uploads: [{ family: "Lora" }] },
    layout: { sidebar: "right" },
    mode: { forced: true },
    brand: { banner: expect.stringMatching(/webp$/) },
    links: {
      support: "mailto:help@example.com",
      social: ["https://github.com/acme", "https://x.com/acme"],
    },
  });
});

test("a bad value gets a message at its field, and other edits are saved", async ({
  admin: page,
}) => {
  const editor = await openEditor(page, { patch: { seeds: { primary: "#1864ab" } } });
  const { field, tab, draft } = editor;
  await field("Primary colour").fill("blurple");
  await field("Accent colour").fill("gold");
  await expect(field("Primary colour")).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByText("Saved, except the marked fields")).toBeVisible();
  expect((await draft()).seeds).toMatchObject({ primary: "#1864ab", accent: "#ffd700" });

  await tab("Details");
  await field("Social profiles").fill("github.com/acme\nnot a link");
  await field("Social profiles").blur();
  await expect(field("Social profiles")).toHaveAccessibleDescription(/Enter a web address/);
  await expect(page.getByRole("tab", { name: "Details 1 to fix" })).toBeVisible();
  await field("Social profiles").clear();
  await field("Custom CSS").fill("@import 'https://example.com/a.css';");
  await editor.button("Publish").click();
  await expect(page.getByRole("list", { name: "Left out" }).getByRole("listitem")).toHaveText([
    /^Primary colour: ./,
    /^Custom CSS: ./,
  ]);
  await expect(page.getByRole("list", { name: "Changes" })).not.toContainText("Custom CSS");
  await editor.button("Publish now").click();
  await editor.button("Done").click();
  const { document: live } = (await api("GET", `${editor.partner.theme}/versions/2`)).body;
  expect(live.seeds).toMatchObject({ primary: "#1864ab", accent: "#ffd700" });
  expect(live.customCss).toBeUndefined();
  await field("Custom CSS").clear();
  await tab("Start");
  await expect(field("Primary colour")).toHaveValue("blurple");
  await field("Primary colour").fill("teal");
  await editor.saved();
  expect((await draft()).seeds.primary).toBe("#008080");
});

test("a button deepens to carry white text, unless the switch asks for the exact colour", async ({
  admin: page,
}) => {
  const { field, previewButton, tab } = await openEditor(page, {
    patch: { seeds: { primary: "#e8590c" } },
  });
  await expect(previewButton).toHaveCSS("color", rgb("#ffffff"));
  await tab("Colours");
  await expect(field("Button")).toHaveAccessibleDescription(/slightly deeper/);
  await page.getByLabel("Exact brand colour on buttons").check();
  await expect(previewButton).toHaveCSS("background-color", rgb("#e8590c"));
  await expect(previewButton).not.toHaveCSS("color", rgb("#ffffff"));
});

test("a role is explained, overridden in one mode, fixed and reset", async ({ admin: page }) => {
  const editor = await openEditor(page, { patch: { seeds: { primary: "#ffcc00" } } });
  const { field, button, tab, choose, saved, draft, partner, preview } = editor;
  await preview.locator("[data-part=footer] > p > span").click();
  await expect(field("Quiet text")).toBeFocused();
  await expect(field("Link")).toHaveAccessibleDescription(/reaches only 1\.\d\d:1 here/);
  await expect(field("Link")).toHaveAttribute("placeholder", /^#[\da-f]{6}$/);

  await field("Button text").fill("white");
  await expect(editor.previewButton).toHaveCSS("color", rgb("#ffffff"));
  await choose("Colours to edit", "Dark mode");
  await expect(field("Button text")).toHaveValue("");
  await field("Link").fill("#222");
  await field("Focus ring").fill("#222");
  await saved();
  expect((await api("POST", `${partner.theme}/publish`)).status).toBe(422);

  await tab("Contrast");
  await expect(page.getByText("Custom CSS is outside this guarantee")).toBeVisible();
  await expect(page.getByText("Button text is hard to read").first()).toBeVisible();
  await button("Fix: Link on page in dark mode").click();
  await expect(page.getByText("Link is hard to read")).toHaveCount(0);
  await expect(page.getByText("Focus ring is hard to see").first()).toBeVisible();
  await button("Fix all").click();
  await expect(page.getByText(/^(\d+) of \1 pass$/)).toHaveCount(2);
  await saved();
  expect((await api("POST", `${partner.theme}/publish`)).status).toBe(200);

  await tab("Colours");
  await button("Reset: Link").click();
  await saved();
  expect(Object.keys((await draft()).overrides.dark)).toEqual(["focusRing"]);
});

test("a viewer can look and export, and is offered no change", async ({ page }) => {
  const { id, slug, editor } = await newPartner({ logo: "illustrator.svg" });
  const email = `viewer@${slug}.example`;
  await sql(
    `WITH viewer AS (
       INSERT INTO "User" (id, email, name, "passwordHash")
       SELECT gen_random_uuid(), $1, 'Viewer', "passwordHash" FROM "User" WHERE email = $2 RETURNING id)
     INSERT INTO "Membership" ("userId", "partnerId", role) SELECT id, $3, 'viewer' FROM viewer`,
    [email, server.admin.email, id],
  );
  await signIn(page, { ...server.admin, email });
  await page.goto(editor);
  const { field, button, ready } = editorOn(page);
  await ready();
  await expect(page.getByText("View only")).toBeVisible();
  await expect(field("Primary colour")).toBeDisabled();
  await expect(page.locator("input[type=file]")).toHaveCount(0);
  for (const name of ["Publish", "Undo", "Import a theme", "Clean"]) {
    await expect(button(name)).toHaveCount(0);
  }
  await button("Export").click();
  await expect(field("Exported file")).toHaveValue(/--brand-primary: #e4002b/);
});
