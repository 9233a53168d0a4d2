import sharp from "sharp";
import { setRecords } from "../support/dns";
import {
  api,
  expect,
  expectAccessible,
  newPartner,
  rgb,
  server,
  signIn,
  STUDIO,
  test,
} from "../support/e2e";
import { addAdmin, startOwnServer } from "../support/installation";
import { receivedMail, refusal, startSmtp } from "../support/smtp";

test("mail from the API has an SVG logo as a PNG on a plate, and follows its reader's dark mode", async ({
  page,
}) => {
  const partner = await newPartner({ logo: "figma.svg", patch: { seeds: { primary: "#ffe600" } } });
  const to = `reader@${partner.slug}.example`;
  const button = { label: "Open", url: "https://example.com" };
  const message = { to, subject: "Hello", text: "w".repeat(300), button };
  const queued = await api("POST", `/partners/${partner.slug}/emails`, message);
  expect(queued).toMatchObject({ status: 202, body: { to, status: "queued" } });
  const refused = await api("POST", `/partners/${partner.slug}/emails`, { ...message, to: "x" });
  expect(refused).toMatchObject({ status: 422, body: { errors: [{ path: "to" }] } });

  const { html } = await receivedMail(server.mailbox, to);
  const logo = new URL(/<img[^>]* src="([^"]+)"/.exec(html)![1]);
  expect(logo.host).toBe(partner.host);
  const { bytes } = await partner.get(logo.pathname + logo.search);
  expect((await sharp(bytes).metadata()).format).toBe("png");
  const middle = await sharp(bytes)
    .extract({ left: 290, top: 0, width: 140, height: 216 })
    .toBuffer();
  expect((await sharp(middle).stats()).isOpaque).toBe(true);

  const { colors } = JSON.parse((await partner.get("/brand/theme.json")).text);
  await page.setViewportSize({ width: 320, height: 600 });
  await page.setContent(html);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    const { surface, textOnAction } = colors[colorScheme];
    await expect(page.locator(".card")).toHaveCSS("background-color", rgb(surface));
    await expect(page.getByRole("link", { name: "Open" })).toHaveCSS("color", rgb(textOnAction));
    await expectAccessible(page);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test("the Email tab previews the draft, sends a test, and logs it", async ({ admin: page }) => {
  const partner = await newPartner();
  await api("PATCH", `${partner.theme}/draft`, { seeds: { primary: "#aa1155" } });
  await page.goto(`${STUDIO}/partners/${partner.slug}/email`);
  await expect(page.getByText("No email yet")).toBeVisible();

  const mail = page.frameLocator("iframe");
  await expect(mail.getByRole("link", { name: "Sign in" })).toHaveCSS(
    "background-color",
    rgb("#aa1155"),
  );
  await page.getByLabel("Template").selectOption("Welcome");
  await page.getByLabel("Email mode").getByRole("radio", { name: "Dark" }).click();
  await expect(mail.getByRole("heading")).toHaveText("Welcome to Acme");
  await expect(mail.locator("meta[name=color-scheme]")).toHaveAttribute("content", "dark");

  await page.getByRole("button", { name: "Send me a test" }).click();
  await expect(page.getByText(`on its way to ${server.admin.email}`)).toBeVisible();
  await expect(page.getByRole("listitem").filter({ hasText: "Test: Welcome" })).toContainText(
    "Sent",
  );
  await expectAccessible(page);

  await page.getByLabel("Show", { exact: true }).selectOption("Failed");
  await expect(page.getByText("Nothing matches")).toBeVisible();
});

test("an owner verifies a sending domain from the records on the page", async ({ admin: page }) => {
  const { slug } = await newPartner();
  const domain = `${slug}.example`;
  setRecords(server.zone, "operator.example", { TXT: ["v=spf1 ip4:192.0.2.0/24 -all"] });
  await page.goto(`${STUDIO}/partners/${slug}/email`);
  await expect(page.locator("iframe")).toBeVisible();
  await page.getByRole("button", { name: "Use your own domain" }).click();
  await page.getByLabel("Address to send from").fill(domain);
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Enter an address at your own domain")).toBeVisible();
  await page.getByLabel("Address to send from").fill(`Hello@${domain}`);
  await page.getByRole("button", { name: "Save" }).click();

  await page.getByRole("button", { name: "Check now" }).click();
  await expect(page.getByText("The DKIM record was not found")).toBeVisible();
  await page.getByText("finds the DKIM signature too long").click();
  await expect(page.getByText(/^"v=DKIM1; .+" ".+"$/)).toBeVisible();
  await expectAccessible(page);
  const [dkimName, dkim, , spf] = await page.locator("table code").allTextContents();
  setRecords(server.zone, `${dkimName}.${domain}`, { TXT: [dkim] });
  setRecords(server.zone, domain, { TXT: [spf] });
  await page.getByRole("button", { name: "Check now" }).click();
  await expect(page.getByText("Verified", { exact: true })).toBeVisible();

  const to = `reader@${domain}`;
  await api("POST", `/partners/${slug}/emails`, { to, subject: "Hello", text: "Hello" });
  const { from } = await receivedMail(server.mailbox, to);
  expect(from.value).toEqual([{ name: "Acme", address: `hello@${domain}` }]);
});

test("without a mail server, an admin opens mail in the outbox and follows its link", async ({
  page,
}) => {
  const app = await startOwnServer({ SMTP_URL: "" });
  try {
    await addAdmin(app.env);
    const button = { label: "Open", url: `http://acme.localhost:${app.port}/` };
    await app.api("POST", "/partners", { slug: "acme", name: "Acme" });
    await app.api("POST", "/partners/acme/emails", {
      to: "ada@example.com",
      subject: "Kept",
      text: "Hi",
      button,
    });

    const { studio } = app;
    await signIn(page, server.admin, studio);
    await page.goto(`${studio}/admin/outbox`);
    await expectAccessible(page);
    await page.getByRole("link", { name: "Kept" }).click();
    const popup = page.waitForEvent("popup");
    await page.frameLocator("iframe").getByRole("link", { name: "Open" }).click();
    await expect(await popup).toHaveURL(button.url);
    await expectAccessible(page);
  } finally {
    await app.stop();
  }
});

test("an admin is told that the mail server refuses us, and sends what failed again", async ({
  page,
}) => {
  let refused: Error | undefined = refusal(535, "5.7.8 Authentication failed");
  const onAuth = ({ username }, _, done) => done(refused, { user: username });
  const smtp = await startSmtp({ allowInsecureAuth: true, onAuth });
  const app = await startOwnServer({ SMTP_URL: smtp.env.SMTP_URL.replace("//", "//me:old@") });
  try {
    await addAdmin(app.env);
    await app.api("POST", "/partners", { slug: "acme", name: "Acme" });
    for (const to of ["ada@example.com", "bob@example.com"]) {
      await app.api("POST", "/partners/acme/emails", { to, subject: "Your invoice", text: "Hi" });
    }
    const lastTry = `UPDATE pgboss.job SET retry_count = retry_limit - 1, start_after = now()
      WHERE name = 'email' AND state = 'retry'`;
    const stranded = async () => {
      await app.sql(lastTry);
      return (await app.api("GET", "/outbox/status")).body.stranded;
    };
    await expect.poll(stranded, { intervals: [100] }).toBe(2);

    await signIn(page, server.admin, app.studio);
    await expect(page.getByText("Email is not being sent")).toBeVisible();
    await page.getByRole("link", { name: "Open the outbox" }).click();
    await expect(page.getByRole("button", { name: "Send them again" })).toBeVisible();
    await expectAccessible(page);

    refused = undefined;
    await page.getByRole("button", { name: "Send again to ada@example.com" }).click();
    await receivedMail(smtp.mailbox, "ada@example.com");
    await page.getByRole("button", { name: "Send it again" }).click();
    await receivedMail(smtp.mailbox, "bob@example.com");
    await expect(page.getByText("ran out of tries")).toHaveCount(0);
  } finally {
    await Promise.all([app.stop(), smtp.stop()]);
  }
});
