import { parse } from "@formatjs/icu-messageformat-parser";
import { parse as parseHtml } from "parse5";
import { expect, test, vi } from "vitest";
import { translator } from "@/lib/i18n/translator";
import { EMAIL_TEMPLATES } from "@/lib/schemas/email";
import { OPERATOR } from "@/lib/server/auth/actor";
import { createPage } from "@/lib/server/content/create-page";
import { loadPage } from "@/lib/server/content/load-page";
import { updatePage } from "@/lib/server/content/update-page";
import { previewEmail } from "@/lib/server/email/preview-email";
import { renderEmail } from "@/lib/server/email/render-email";
import { sendEmail } from "@/lib/server/email/send-email";
import { db } from "@/lib/server/infra/database";
import { livePortal } from "@/lib/server/previews/live-portal";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { restoreVersion } from "@/lib/server/themes/restore-version";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { queue, startMail } from "../support/email";
import { englishIn, PSEUDO_LANGUAGE } from "../support/pseudo-language";
import { receivedMail } from "../support/smtp";
import { newTenant } from "../support/tenants";

vi.mock("@formatjs/icu-messageformat-parser", { spy: true });

const smtp = await startMail();
const links = {
  website: "example.com",
  support: "help@example.com?subject=Help",
  privacy: "/p",
  terms: "/t",
};
const SIGN_IN = { template: "signIn", url: "https://acme.example/in", minutes: 30 };

async function published(patch) {
  const tenant = await newTenant();
  await patchDraft(OPERATOR, tenant.ref, patch);
  await publishTheme(OPERATOR, tenant.ref);
  return tenant;
}

function shownText({ nodeName, value = "", attrs = [], childNodes = [] }) {
  const alt = attrs.find(({ name }) => name === "alt")?.["value"] ?? "";
  return nodeName === "style" ? "" : [value, alt, ...childNodes.map(shownText)].join(" ");
}

test("a language and its wording are drafted, published and restored like any setting", async () => {
  const { slug, ref } = await published({
    language: "de-AT",
    wording: { welcome: "Servus bei {name}" },
  });
  const welcome = async () => translator(await livePortal(OPERATOR, slug))("welcome");
  await patchDraft(OPERATOR, ref, { language: "fr", wording: { welcome: null } });
  expect(await welcome()).toBe("Servus bei Acme");
  await publishTheme(OPERATOR, ref);
  expect(await welcome()).toBe("Bienvenue chez Acme");
  await restoreVersion(OPERATOR, ref, 1);
  expect(await welcome()).toBe("Servus bei Acme");
});

test("no visit and no mail parses what a partner wrote", async () => {
  const own = "Own {name}";
  const { id, slug } = await published({ wording: { welcome: own, signInMailSubject: own } });
  const parsed = () => vi.mocked(parse).mock.calls.map(([text]) => text);
  expect(parsed()).toContain(own);
  vi.mocked(parse).mockClear();

  expect(translator(await livePortal(OPERATOR, slug))("welcome")).toBe("Own Acme");
  await queue(id, `${slug}@example.com`, SIGN_IN);
  expect((await receivedMail(smtp.mailbox, `${slug}@example.com`)).subject).toBe("Own Acme");
  expect(parsed()).not.toContain(own);
});

test("in a pseudo-language, no mail has any English left", async () => {
  const { ref } = await published({ ...PSEUDO_LANGUAGE, links });
  for (const template of Object.keys(EMAIL_TEMPLATES)) {
    const { subject, html, text } = await previewEmail({ ...OPERATOR, label: "דנה" }, ref, {
      template,
    });
    expect(englishIn(`${subject} ${text} ${shownText(parseHtml(html) as never)}`)).toEqual([]);
    expect(html).toMatch(/<html[^>]* dir="rtl"/);
    expect(html).toMatch(/<html[^>]* lang="he"/);
  }
});

test("wording stays text in a mail, which reaches an international domain", async () => {
  const markup = "<img src=x onerror=alert(1)> {name}";
  const { id, slug } = await published({
    language: "de",
    links,
    wording: { signInMailHeading: markup },
  });
  await queue(id, `${slug}@example.com`, SIGN_IN);
  const { subject, html, replyTo } = await receivedMail(smtp.mailbox, `${slug}@example.com`);
  expect(subject).toBe("Bei Acme anmelden");
  expect(html).toContain("30 Minuten");
  expect(html).toContain("&lt;img src=x onerror=alert(1)&gt; Acme");
  expect(replyTo?.value[0].address).toBe("help@example.com");

  const sent = await sendEmail(OPERATOR, slug, {
    to: "post@grünhof.example",
    subject: "Hallo",
    text: "Text",
  });
  expect(sent.to).toBe("post@xn--grnhof-4ya.example");
  // The mail server turns the domain back into Unicode.
  expect((await receivedMail(smtp.mailbox, "post@grünhof.example")).subject).toBe("Hallo");
});

test("mail sent by API may name its language, which leaves out wording in another", async () => {
  const { slug } = await published({ language: "de", links, wording: { privacy: "Ihre Daten" } });
  const render = (language) => renderEmail(OPERATOR, slug, { subject: "S", text: "T", language });
  expect((await render(undefined)).text).toContain("Ihre Daten");
  expect((await render("de-CH")).text).toContain("Ihre Daten");
  const { html, text } = await render("ar");
  expect(text).toContain("الخصوصية");
  expect(html).toMatch(/<html[^>]* dir="rtl"/);
  await expect(render("Arabic")).rejects.toMatchObject({ issues: [{ path: "language" }] });
});

test("a name in a script that we cannot draw heads a mail as text", async () => {
  const { slug } = await published({ brand: { name: "ᏣᎳᎩ" } });
  const { html } = await renderEmail(OPERATOR, slug, { subject: "S", text: "T" });
  expect(html).not.toContain("<img");
  expect(html).toContain(">ᏣᎳᎩ</td>");
});

test("the studio's invitation isolates a name that runs right to left", async () => {
  const invitation = {
    template: "invitation",
    url: SIGN_IN.url,
    to: "studio",
    inviter: "ليلى",
    days: 7,
  };
  await queue(null, "invited@example.com", invitation);
  const { html } = await receivedMail(smtp.mailbox, "invited@example.com");
  expect(html).toMatch(/<p dir="ltr"[^>]*>\u2068ليلى\u2069 has invited you/);
});

test("a stored page keeps its look until its text is edited, and its anchors after that too", async () => {
  const { id, slug, editor } = await newTenant();
  const page = { slug: "about", title: "About", body: "## Цены\n\nOne\ntwo<br>three" };
  await createPage(editor, slug, page);
  await db().$executeRaw`UPDATE "Page" SET "compiledBody" = NULL WHERE "partnerId" = ${id}::uuid`;
  const html = async () => (await loadPage(id, "about", "public"))!.compiled.value!.pieces.join("");

  const released = '<h2 id="section">Цены</h2>\n<p>One\ntwo&lt;br>three</p>';
  expect(await html()).toBe(released);
  await updatePage(editor, slug, "about", { ...page, title: "Renamed" });
  expect(await html()).toBe(released);
  await updatePage(editor, slug, "about", { ...page, body: `${page.body}!` });
  expect(await html()).toBe(
    '<h2 id="цены"><span id="section"></span>Цены</h2>\n<p>One<br>\ntwo<br>three!</p>',
  );
});
