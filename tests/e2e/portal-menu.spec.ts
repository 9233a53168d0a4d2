import type { Page } from "@playwright/test";
import { addPage, part } from "../support/content";
import { expect, expectAccessible, newPartner, sql, test } from "../support/e2e";

const TITLES = {
  en: "Opening hours and directions|Wholesale price list|WORKSHOPS & EVENTS|Delivery and returns|Our growers|Frequently asked questions|Work with us",
  ar: "ساعات العمل والاتجاهات|قائمة أسعار الجملة|ورش العمل والفعاليات|التوصيل والإرجاع|مزارعونا وشركاؤنا|الأسئلة الشائعة|انضم إلى فريقنا",
  ja: "営業時間とアクセス|卸売価格のご案内|ワークショップとイベント|配送と返品について|Наши садоводы|अक्सर पूछे जाने वाले प्रश्न|採用情報 🌱",
};

const CASES = [
  { language: "en", layout: { header: "fixed", headerAlign: "left", menu: "pills" } },
  { language: "ar", layout: { header: "transparent", headerAlign: "left", menu: "underline" } },
  { language: "ja", layout: { header: "static", headerAlign: "center", menu: "plain" } },
];

const shown = (page: Page, name: string) => part(page, name).getByRole("link");

test("a long menu keeps to one row, and the rest is behind More", async ({ page }) => {
  const partner = await newPartner();
  for (let n = 0; n < 7; n++) await addPage(partner, { slug: `page-${n}` });
  const more = part(page, "menu-more");

  for (const { language, layout } of CASES) {
    const titles = TITLES[language].split("|");
    await sql(`UPDATE "Page" SET title = ($2::text[])[position + 1] WHERE "partnerId" = $1`, [
      partner.id,
      titles,
    ]);
    await partner.publish({ language, layout });
    await page.goto(`${partner.url}/page-6`);
    await page.evaluate(() => document.fonts.ready);
    expect(await page.locator("script[src]").count()).toBe(0);

    // On a phone, a fixed header's menu scrolls, and any other keeps two or three rows.
    for (const width of [...(layout.header === "fixed" ? [] : [390]), 768, 1024, 1440]) {
      await page.setViewportSize({ width, height: 700 });
      const menu = (await part(page, "menu").boundingBox())!;
      expect(menu.height, `${language} at ${width} px`).toBeLessThan(width < 768 ? 140 : 60);
      await more.click();
      const [, ...inRow] = await shown(page, "menu").allTextContents();
      expect([...inRow, ...(await shown(page, "menu-overflow").allTextContents())]).toEqual(titles);
      expect(inRow.length).toBeGreaterThanOrEqual(width === 1440 ? 3 : 0);
      await expect(part(page, "menu-overflow")).toBeInViewport({ ratio: 1 });
      await page.keyboard.press("Escape");
    }
  }

  // The current page is behind the button, which is marked for it.
  await expect(more.locator("span")).toBeVisible();
  await more.press("Enter");
  await expectAccessible(page);
  await page.keyboard.press("Tab");
  await expect(shown(page, "menu-overflow").first()).toBeFocused();

  await partner.publish({ layout: { width: "wide" }, typography: { baseSize: 12 } });
  await page.reload();
  await expect(shown(page, "menu")).toHaveCount(8);
  await expect(more).toBeHidden();
});
