import sharp from "sharp";
import { api, expect, newPartner, server, STUDIO, test } from "../support/e2e";
import { fileForm, send } from "../support/http";

const studio = `localhost:${server.port}`;

test("every kind of answer has the security headers", async () => {
  const { get } = await newPartner();
  const answers = [
    get(),
    get(),
    get("/sign-in"),
    get("/brand/theme.css"),
    send(server.port, studio, "/sign-in"),
    send(server.port, "nobody.example"),
  ];
  for (const { headers } of await Promise.all(answers)) {
    expect(headers).toMatchObject({
      "x-content-type-options": "nosniff",
      "x-frame-options": "SAMEORIGIN",
      "referrer-policy": "strict-origin-when-cross-origin",
    });
    expect(headers["x-powered-by"]).toBeUndefined();
  }
  expect((await get()).headers["content-security-policy"]).toMatch(
    /^default-src 'self'; (?!.*https?:)/,
  );
});

test("the studio runs only scripts that carry the request's own nonce", async ({ browser }) => {
  const page = await browser.newPage();
  const policies: string[] = [];
  for (let count = 0; count < 2; count++) {
    policies.push((await page.goto(`${STUDIO}/sign-in`))!.headers()["content-security-policy"]);
  }
  expect(policies[0]).toMatch(/script-src 'self' 'nonce-[\w=+/]+';/);
  expect(policies[0]).not.toBe(policies[1]);
  await expect(page.getByRole("button", { name: "Sign in", exact: true })).toBeEnabled();

  await page.evaluate(() =>
    document.body.append(
      Object.assign(document.createElement("script"), { text: "window.ran = true" }),
    ),
  );
  expect(await page.evaluate("window.ran")).toBeUndefined();
  await page.close();
});

test("nothing of the first visitor's request is in the page that others get", async () => {
  const { get } = await newPartner();
  const personal = { cookie: "note=hush", referer: "https://hush.example/", "user-agent": "hush" };
  await Promise.all([get("/?q=hush", personal), get("/hush", personal)]);
  const [home, missing] = [await get(), await get("/other")];
  expect([home.status, missing.status]).toEqual([200, 404]);
  expect(home.text + missing.text).not.toContain("hush");
  expect((await get("/", { "accept-encoding": "gzip" })).headers["content-encoding"]).toBe("gzip");
});

test("oversized and deeply nested input is refused, and the server carries on", async () => {
  const { theme, get } = await newPartner();
  const headers = { authorization: `Bearer ${server.key}` };
  const patch = (body: string, more = {}) =>
    send(server.port, studio, `/api/v1${theme}/draft`, {
      method: "PATCH",
      headers: { ...headers, ...more },
      body,
    });
  const nested = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);

  expect((await patch(nested('{"a":', "1", "}", 100_000))).status).toBe(422);
  expect((await patch(`{"links":{"social":${nested("[", "", "]", 400_000)}}}`)).status).toBe(422);
  expect(
    (await patch(JSON.stringify({ links: { social: Array(200_000).fill("x") } }))).status,
  ).toBe(422);
  expect(
    (await patch(JSON.stringify({ customCss: nested("a{", "", "}", 15_000) }))).text,
  ).toContain("too complex to compile");
  expect((await patch(" ".repeat(2_000_000), { "transfer-encoding": "chunked" })).status).toBe(413);
  // Announced and never sent: the answer cannot have waited for it.
  expect((await patch("", { "content-length": "5000000000", connection: "close" })).status).toBe(
    413,
  );

  const vast = await sharp({
    create: { width: 9000, height: 9000, channels: 3, background: "red" },
  })
    .png({ compressionLevel: 1 })
    .toBuffer();
  const svg = `<svg xmlns="http://www.w3.org/2000/svg">${nested("<g>", "", "</g>", 50_000)}</svg>`;
  for (const file of [vast, svg]) {
    expect((await api("POST", `${theme}/logo`, fileForm(file))).status).toBe(413);
  }
  expect((await get()).status).toBe(200);
});
