import type { FrameLocator, Page } from "@playwright/test";
import { api, newPartner, sql } from "./e2e";

/** Some of everything that Markdown can do, parts of it too wide for a phone. */
export const GUIDE = `# Getting started

Read **this**, then [the prices](/prices), \`run it\` and ~~wait~~.[^1] ${"Unbroken".repeat(12)}

> A quotation, with [a link](https://example.com).

- [x] Done
- [ ] To do

1. First
2. Second

| Plan | Seats | Storage | Support | Onboarding | Reporting | Price |
| --- | --- | --- | --- | --- | --- | --: |
| Team | 10 | 100 GB | Weekdays | Included | Monthly | £40 |

\`\`\`
${"wide ".repeat(40)}
\`\`\`

[^1]: A footnote.`;

const LINKS = {
  website: "example.com",
  support: "help@example.com",
  privacy: "/guide",
  terms: "/guide",
  social: ["https://github.com/example"],
};

/** Visitors see it after the partner's next publish. */
export function addPage(
  partner,
  { slug, body = "Text.", membersOnly = false, mode = null as string | null, modeForced = false },
) {
  return sql(
    `INSERT INTO "Page" (id, "partnerId", position, slug, title, description, body, "inMenu", "membersOnly", mode, "modeForced", "updatedAt")
     SELECT gen_random_uuid(), $1, count(*), $2, initcap($2), 'About ' || $2, $3, true, $4, $5, $6, now()
     FROM "Page" WHERE "partnerId" = $1`,
    [partner.id, slug, body, membersOnly, mode, modeForced],
  );
}

/** A partner with a logo, links, six items of unequal length, /guide and members-only /prices. */
export async function furnishedPartner(patch = {}) {
  const partner = await newPartner({ logo: "viewbox-only.svg" });
  const { brand } = (await api("GET", `${partner.theme}/draft`)).body;
  await sql(
    `INSERT INTO "Item" (id, "partnerId", position, title, text, link, picture)
     SELECT gen_random_uuid(), $1, n, 'Item ' || n, repeat('Words about it. ', 1 + n * 3), '/guide', CASE WHEN n < 5 THEN $2 END
     FROM generate_series(0, 5) n`,
    [partner.id, brand.logo],
  );
  await addPage(partner, { slug: "guide", body: GUIDE });
  await addPage(partner, { slug: "prices", body: "Wholesale is £7.", membersOnly: true });
  await partner.publish({ brand: { tagline: "Things, made well." }, links: LINKS, ...patch });
  return partner;
}

export function part(page: Page | FrameLocator, name: string) {
  return page.locator(`[data-part="${name}"]`);
}

/** Waits until React has taken a loaded page over, if the page is one that has it. */
export async function hydrated(page: Page) {
  if (!(await page.evaluate("Boolean(self.__next_f)"))) return;
  await page.locator("next-route-announcer").waitFor({ state: "attached" });
}

/** Opens a portal page and waits until its scripts have run. */
export async function visit(page: Page, url: string) {
  const response = await page.goto(url);
  await hydrated(page);
  return response!;
}
