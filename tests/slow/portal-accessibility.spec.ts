import type { Page } from "@playwright/test";
import { furnishedPartner, visit } from "../support/content";
import { expect, expectAccessible, test } from "../support/e2e";
import { askForLink, newAddress, useLink } from "../support/members";

// Without transitions, axe never reads a colour that is halfway between two modes.
test.use({ contextOptions: { reducedMotion: "reduce" } });

const BRANDS = { yellow: "#ffe600", black: "#000000", white: "#ffffff", red: "#ff0000" };
let partner;

test.beforeAll(async () => void (partner = await furnishedPartner()));

async function expectAccessibleInBothModes(page: Page) {
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
}

for (const [name, primary] of Object.entries(BRANDS)) {
  test(`every page of a ${name} brand passes axe and hydrates cleanly`, async ({ page }) => {
    const complaints: string[] = [];
    page.on("console", (message) => {
      const isComplaint = ["warning", "error"].includes(message.type());
      if (isComplaint && !/status of 404|preloaded/.test(message.text()))
        complaints.push(message.text());
    });
    const check = async (url) => {
      await visit(page, url);
      await expectAccessibleInBothModes(page);
    };
    await partner.publish({ seeds: { primary, secondary: null, accent: null } });

    for (const path of ["/", "/guide", "/nowhere", "/sign-in"]) await check(partner.url + path);
    const link = await askForLink(page, newAddress());
    await check(link);
    await useLink(page, link);
    for (const path of ["/prices", "/account"]) await check(partner.url + path);
    expect(complaints).toEqual([]);
  });
}

test("every header passes axe with every item layout", async ({ page }) => {
  const headers = ["fixed", "static", "transparent"];
  for (const [row, header] of headers.entries()) {
    for (const [column, items] of ["grid", "list", "masonry"].entries()) {
      const turn = (options) => options[(row * 4 + column) % options.length];
      const layout = {
        header,
        items,
        headerAlign: turn(["left", "center"]),
        menu: turn(["pills", "underline", "plain"]),
        card: turn(["modern", "classic", "minimal"]),
        footer: turn(["simple", "columns", "centered"]),
        sidebar: turn(["none", "left", "none", "right", "none"]),
      };
      await partner.publish({ layout, seeds: { primary: turn(Object.values(BRANDS)) } });
      await page.setViewportSize({ width: turn([1280, 1280, 320]), height: 720 });
      await visit(page, partner.url);
      await expectAccessibleInBothModes(page);
    }
  }
});
