import type { Page } from "@playwright/test";
import { addPage, furnishedPartner, part } from "../support/content";
import { expect, expectAccessible, newPartner, sql, test } from "../support/e2e";
import { openEditor } from "../support/editor";
import { emailedLink, newAddress } from "../support/members";
import { englishIn, PSEUDO_LANGUAGE } from "../support/pseudo-language";

async function expectNoEnglish(page: Page) {
  await expect(page.locator("html")).toHaveAttribute("lang", "he");
  await expect(page.locator("html")).toHaveAttribute("dir", "rtl");
  const text = await page.evaluate(() => {
    const body = document.body.cloneNode(true) as HTMLElement;
    for (const hidden of body.querySelectorAll("script, style")) hidden.remove();
    const labels = [...body.querySelectorAll("*")].flatMap((element) =>
      ["aria-label", "title", "alt", "placeholder"].map((name) => element.getAttribute(name)),
    );
    return [document.title, body.textContent, ...labels].join(" ");
  });
  expect(englishIn(text), page.url()).toEqual([]);
}

test("in a pseudo-language, no page, label or form error has any English left", async ({
  page,
}) => {
  const { url, publish, ...partner } = await newPartner();
  await addPage(partner, { slug: "1", body: "- [x] ١[^1]\n- [ ] ٢\n\n[^1]: ٣", membersOnly: true });
  await sql(`UPDATE "Page" SET description = '' WHERE "partnerId" = $1`, [partner.id]);
  const links = { website: "example.com", support: "+15555550142", privacy: "/1", terms: "/1" };
  await publish({ ...PSEUDO_LANGUAGE, links });
  const submit = async (value?: string) => {
    if (value) await part(page, "input").fill(value);
    await part(page, "form").getByRole("button").click();
  };

  for (const path of [
    "/",
    "/no/such/page",
    "/brand/unavailable",
    "/sign-in/confirm?token=x",
    "/1",
  ]) {
    await page.goto(url + path);
    await expectNoEnglish(page);
  }
  await submit("١٢٣");
  await part(page, "field-error").waitFor();
  await expectNoEnglish(page);
  const email = newAddress();
  await submit(email);
  await page.getByRole("status").waitFor();
  await expectNoEnglish(page);

  await page.goto(await emailedLink(email));
  await expectNoEnglish(page);
  await submit();
  await part(page, "article").waitFor();
  await expectNoEnglish(page);

  await page.goto(`${url}/account`);
  await submit("١".repeat(81));
  await part(page, "field-error").waitFor();
  await expectNoEnglish(page);
  await submit("١");
  await part(page, "notice").waitFor();
  await expectNoEnglish(page);
});

test("right to left mirrors every layout, and loads only its own script's font", async ({
  page,
}) => {
  const partner = await furnishedPartner();
  const fonts = new Set<string>();
  page.on("request", (request) => {
    const [, script] = /noto-sans-(\w+)/.exec(request.url()) ?? [];
    if (script) fonts.add(script);
  });
  // The distance of each part's starting edge from the window's.
  const starts = async (language: string, layout, width: number) => {
    await partner.publish({ language, layout });
    await page.setViewportSize({ width, height: 800 });
    await page.goto(partner.url);
    return page.evaluate(() => {
      const { dir, clientWidth, scrollWidth } = document.documentElement;
      const parts =
        "brand header-tools menu sidebar main hero-art item item-picture mode-thumb footer-group";
      const boxes = parts
        .split(" ")
        .map((name) => document.querySelector(`[data-part="${name}"]`)?.getBoundingClientRect());
      const edges = boxes.map(
        (box) => box && Math.round(dir === "rtl" ? clientWidth - box.right : box.left),
      );
      return { edges, overflow: scrollWidth - clientWidth };
    });
  };

  await starts("de", {}, 1280);
  expect([...fonts]).toEqual([]);
  await starts("ar", {}, 390);
  expect([...fonts]).toEqual(["arabic"]);
  await expect(part(page, "tagline")).toHaveCSS("direction", "ltr");
  await expect(part(page, "hero-title")).toHaveCSS("direction", "rtl");
  await expectAccessible(page);

  const layouts = [
    {
      header: "fixed",
      headerAlign: "left",
      menu: "pills",
      sidebar: "none",
      card: "modern",
      items: "grid",
      footer: "simple",
    },
    {
      header: "static",
      headerAlign: "center",
      menu: "underline",
      sidebar: "left",
      card: "classic",
      items: "list",
      footer: "columns",
    },
    {
      header: "transparent",
      headerAlign: "left",
      menu: "plain",
      sidebar: "right",
      card: "minimal",
      items: "masonry",
      footer: "centered",
    },
  ];
  for (const [index, layout] of layouts.entries()) {
    const width = index === 0 ? 390 : 1280;
    // English words either way, so that only the direction differs.
    expect(await starts("en-Hebr", layout, width)).toEqual(await starts("en", layout, width));
  }
});

test("the editor previews a language and a rewording, and refuses an unknown placeholder", async ({
  admin: page,
}) => {
  const { preview, tab, field, saved, draft } = await openEditor(page);
  await tab("Wording");
  await field("Or any code").fill("th");
  await expect(page.getByText("There is no Thai translation")).toBeVisible();
  await page.getByRole("combobox", { name: "Language" }).selectOption("Arabic");
  await expect(preview.locator("html")).toHaveAttribute("dir", "rtl");
  await expect(preview.getByRole("link", { name: "تسجيل الدخول" })).toBeVisible();

  await page.getByText("Page not found", { exact: true }).click();
  const heading = field("Not-found heading");
  await heading.fill("Lost, {visitor}?");
  await heading.blur();
  await expect(heading).toHaveAccessibleDescription(/There is no \{visitor\}/);
  await heading.fill("<i>Lost</i> at {name}");
  await expect(preview.getByRole("heading", { level: 1 })).toContainText("<i>Lost</i> at");
  await saved();
  await expect
    .poll(draft)
    .toMatchObject({ language: "ar", wording: { notFoundHeading: "<i>Lost</i> at {name}" } });
});
