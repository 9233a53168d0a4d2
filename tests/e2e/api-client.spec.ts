import { randomUUID } from "node:crypto";
import { OpenAPIClientAxios } from "openapi-client-axios";
import { expect, expectAccessible, server, STUDIO, test } from "../support/e2e";
import { fileForm, send } from "../support/http";
import { logoBytes } from "../support/logos";
import { receivedMail } from "../support/smtp";

test("a client generated from the served document takes a partner from a logo to a branded mail", async () => {
  const definition = await (await fetch(`${STUDIO}/api/v1/openapi.json`)).json();
  const axiosConfigDefaults = {
    headers: { authorization: `Bearer ${server.key}` },
    proxy: false as const,
  };
  const client = await new OpenAPIClientAxios({ definition, axiosConfigDefaults }).init();
  const slug = `c${randomUUID().slice(0, 8)}`;
  const theme = { slug, theme: "default" };
  const portal = () => send(server.port, `${slug}.localhost`);

  await client.createPartner(null, { slug, name: "Initech" });
  const seeded = await client.uploadLogo(theme, fileForm(logoBytes("figma.svg")));
  expect(
    (await client.publishTheme({ ...theme, "If-Match": seeded.headers.etag })).data.version,
  ).toBe(1);
  const { data: presets } = await client.listPresets({ limit: 1 });
  await client.applyPreset(theme, { preset: presets.items[0].slug });
  await expect(
    client.publishTheme({ ...theme, "If-Match": seeded.headers.etag }),
  ).rejects.toMatchObject({ status: 412 });
  await client.publishTheme(theme);
  expect((await portal()).text).not.toContain("--brand-primary:#6741d9");
  await client.restoreVersion({ ...theme, n: 1 });
  expect((await portal()).text).toContain("--brand-primary:#6741d9");
  expect((await client.listVersions(theme)).data.items.map(({ version }) => version)).toEqual([
    3, 2, 1,
  ]);
  expect((await client.exportTheme({ ...theme, format: "scss" })).data).toContain("#6741d9");

  await client.addDomain({ slug }, { hostname: `${slug}.grün.example` });
  const themed = await client.updateDomain(
    { slug, hostname: `${slug}.grün.example` },
    { theme: "default" },
  );
  expect(themed.data).toMatchObject({ status: "unverified", theme: "default" });

  const [to, content] = [`${slug}@example.com`, { subject: "Welcome", text: "Hello." }];
  expect((await client.renderEmail({ slug }, content)).data.html).toContain("#6741d9");
  const sendOnce = () =>
    client.sendEmail({ slug, "Idempotency-Key": "welcome" }, { to, ...content });
  const [first, repeat] = await Promise.all([sendOnce(), sendOnce()]);
  expect([first.status, repeat.data]).toEqual([202, first.data]);
  expect((await receivedMail(server.mailbox, to)).subject).toBe("Welcome");
  expect((await client.listEmails({ slug })).data.items).toHaveLength(1);

  await client.deletePartner({ slug });
  expect((await portal()).status).toBe(404);
});

test("the reference lists every route, needs no sign-in, and asks nothing of other hosts", async ({
  page,
}) => {
  const origins = new Set<string>();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await page.goto(`${STUDIO}/api/docs`);
  const { paths, webhooks } = await (await fetch(`${STUDIO}/api/v1/openapi.json`)).json();
  const operations = Object.values<object>({ ...paths, ...webhooks }).flatMap(Object.values);
  expect(await page.locator("section > ul > li > details").count()).toBe(operations.length);

  await page.getByText("Send an email").click();
  await expect(page.locator("#sendEmail")).toContainText("Idempotency-Key");
  await page.locator("#sendEmail").getByRole("link", { name: "Email" }).click();
  await expect(page.locator("#Email")).toBeInViewport();
  await expectAccessible(page);
  expect([...origins]).toEqual([STUDIO]);
});
