import { expect, test } from "vitest";
import { storedBytes, storeResponse } from "@/lib/server/portal/cache/stored-response";

const SHEET = "a{color:red}".repeat(5000);

async function store(name, css) {
  const html = `<title>${name}</title><style data-precedence="next">${css}</style><h1>${name}</h1>`;
  const stored = (await storeResponse(
    200,
    { "content-type": "text/html" },
    Buffer.from(html),
    1e6,
  ))!;
  expect(String(Buffer.concat(stored.plain!))).toBe(html);
  return storedBytes(stored);
}

test("pages keep one copy of the stylesheet that they share, and any other whole", async () => {
  expect(await store("Acme", SHEET)).toBeLessThan(2000);
  expect(await store("Café", SHEET)).toBeLessThan(2000);
  expect(await store("Own page", `${SHEET}b{}`)).toBeGreaterThan(SHEET.length);
});
