import { expect, onTestFinished, test } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { getDelivery } from "@/lib/server/email/get-delivery";
import { listDeliveries } from "@/lib/server/email/list-deliveries";
import { listOutbox } from "@/lib/server/email/list-outbox";
import { openOutboxEmail } from "@/lib/server/email/open-outbox-email";
import { previewEmail } from "@/lib/server/email/preview-email";
import { pruneEmails } from "@/lib/server/email/prune-emails";
import { renderEmail } from "@/lib/server/email/render-email";
import { sendEmail } from "@/lib/server/email/send-email";
import { db } from "@/lib/server/infra/database";
import { seal, unseal } from "@/lib/server/infra/encryption";
import { settings } from "@/lib/server/infra/settings";
import { queue } from "../support/email";
import { newTenant } from "../support/tenants";

const CONTENT = { subject: "Hello", text: "Some text" };
const MESSAGE = { ...CONTENT, to: "ada@example.com" };
const LINK = { template: "signIn", url: "https://acme.example/in?t=s3cr3t", minutes: 15 };
const READ_KEY = { kind: "key", id: "k", label: "Key", partnerId: null, canWrite: false } as const;

function refused(work: Promise<unknown>, code: string) {
  return expect(work).rejects.toMatchObject({ code });
}

function age(id: string, hours: number, more = {}) {
  const createdAt = new Date(Date.now() - hours * 3_600_000);
  return db().email.update({ where: { id }, data: { createdAt, ...more } });
}

test("without a mail server, only admins can open what stays in the outbox", async () => {
  const { id: partnerId, owner, slug } = await newTenant();
  const { id } = await queue(partnerId, "ada@example.com", LINK);

  const { delivery, content } = await openOutboxEmail(OPERATOR, id);
  expect(delivery).toMatchObject({ status: "outbox", partner: slug });
  expect(content?.html).toContain(LINK.url);
  expect((await listOutbox(READ_KEY)).items).toContainEqual(delivery);

  await refused(openOutboxEmail(owner, id), "forbidden");
  await refused(openOutboxEmail(READ_KEY, id), "forbidden");
  await refused(listOutbox(owner), "forbidden");
  const seen = [await getDelivery(owner, slug, id), await db().email.findMany()];
  expect(JSON.stringify(seen)).not.toContain("s3cr3t");
});

test("a partner's mail is its own, and a viewer cannot send", async () => {
  const [acme, other] = [await newTenant(), await newTenant()];
  const { id } = await sendEmail(acme.editor, acme.slug, MESSAGE);
  expect(await getDelivery(acme.viewer, acme.slug, id)).toMatchObject({ queuedBy: "editor" });
  const sample = { template: "welcome" };
  expect((await previewEmail(acme.viewer, acme.ref, sample)).subject).toBe("Welcome to Acme");

  await refused(sendEmail(acme.viewer, acme.slug, MESSAGE), "forbidden");
  await refused(sendEmail(READ_KEY, acme.slug, MESSAGE), "forbidden");
  await refused(sendEmail(other.owner, acme.slug, MESSAGE), "not_found");
  await refused(renderEmail(other.owner, acme.slug, CONTENT), "not_found");
  await refused(previewEmail(other.owner, acme.ref, sample), "not_found");
  await refused(listDeliveries(other.owner, acme.slug), "not_found");
  await refused(getDelivery(other.owner, other.slug, id), "not_found");
  await refused(getDelivery(acme.owner, acme.slug, "nonsense"), "not_found");
  expect((await listDeliveries(other.owner, other.slug)).items).toEqual([]);

  await db().partner.update({ where: { id: acme.id }, data: { suspendedAt: new Date() } });
  await refused(sendEmail(OPERATOR, acme.slug, MESSAGE), "conflict");
  expect(await db().email.count({ where: { partnerId: acme.id } })).toBe(1);
});

test("rendering gives HTML and text, and stores nothing", async () => {
  const { id: partnerId, slug } = await newTenant();
  const button = { label: "Go", url: "example.com/go" };
  const rendered = await renderEmail(READ_KEY, slug, { ...CONTENT, button });
  expect(rendered).toMatchObject({ subject: "Hello", senderName: "Acme", replyTo: null });
  expect(rendered.html).toContain('href="https://example.com/go"');
  expect(rendered.text).toContain("Some text");
  expect(await db().email.count({ where: { partnerId } })).toBe(0);
  await refused(renderEmail(READ_KEY, slug, { ...CONTENT, theme: "none" }), "not_found");
});

test.each([
  ["to", { to: "ada@example.com, bob@example.com" }],
  ["to", { to: "ada@example.com\r\nBcc: bob@example.com" }],
  ["subject", { subject: " " }],
  ["text", { text: "x".repeat(10_001) }],
  ["button.url", { button: { label: "Go", url: "javascript:alert(1)" } }],
  ["html", { html: "<p>Hi</p>" }],
])("a bad %s is refused at its field", async (path, change) => {
  const { owner, slug } = await newTenant();
  const sending = sendEmail(owner, slug, { ...MESSAGE, ...change });
  await expect(sending).rejects.toMatchObject({ code: "invalid", issues: [{ path }] });
});

test("a flood stops at the limit, and holds up neither sign-in links nor other partners", async () => {
  const { MAIL_HOURLY_LIMIT } = settings();
  onTestFinished(() => void Object.assign(settings(), { MAIL_HOURLY_LIMIT }));
  Object.assign(settings(), { MAIL_HOURLY_LIMIT: 3 });
  const [acme, other] = [await newTenant(), await newTenant()];

  // More at once than the pool has connections.
  const flood = Array.from({ length: 25 }, () => sendEmail(acme.owner, acme.slug, MESSAGE));
  const results = await Promise.allSettled(flood);
  const reasons = results.flatMap((result) => ("reason" in result ? [result.reason] : []));
  expect(reasons.map(({ code }) => code)).toEqual(Array(22).fill("rate_limited"));
  expect(reasons[0].details.retryAfter).toBeGreaterThan(0);

  await queue(acme.id, "member@example.com", LINK);
  await sendEmail(other.owner, other.slug, MESSAGE);
  await age((await listDeliveries(acme.owner, acme.slug)).items.at(-1)!.id, 1);
  await sendEmail(acme.owner, acme.slug, MESSAGE);
});

test("the log pages newest first, and filters", async () => {
  const { owner, slug } = await newTenant();
  for (const name of ["a_1", "ab1", "c"]) {
    await sendEmail(owner, slug, { ...MESSAGE, to: `${name}@example.com` });
  }
  const list = async (query) => {
    const { items, nextCursor } = await listDeliveries(owner, slug, query);
    return { names: items.map(({ to }) => to.split("@")[0]), nextCursor };
  };
  const first = await list({ limit: "2" });
  expect(first.names).toEqual(["c", "ab1"]);
  expect(await list({ cursor: first.nextCursor })).toEqual({ names: ["a_1"], nextCursor: null });
  expect((await list({ to: "A_1" })).names).toEqual(["a_1"]);
  expect((await list({ status: "failed" })).names).toEqual([]);
  await refused(list({ cursor: "nonsense" }), "invalid");
});

test("old rows are pruned, and mail that lost its job is given up on", async () => {
  const { id: partnerId } = await newTenant();
  const next = async () => (await queue(partnerId, "ada@example.com", LINK)).id;
  await age(await next(), 31 * 24);
  await age(await next(), 29 * 24);
  await age(await next(), 3 * 24, { status: "retrying" });
  const message = await queue(partnerId, "ada@example.com", { template: "message", ...CONTENT });
  await age(message.id, 60, { status: "retrying" });
  await age(await next(), 1, { status: "retrying" });

  await pruneEmails();
  const rows = await db().email.findMany({ where: { partnerId }, orderBy: { createdAt: "asc" } });
  expect(rows.map(({ status, sealedMessage }) => [status, sealedMessage !== null])).toEqual([
    ["outbox", true],
    ["failed", false],
    ["failed", true],
    ["retrying", true],
  ]);
});

test("a sealed value opens only unaltered, for its purpose and under its secret", () => {
  const sealed = seal("a", "Grüße");
  expect(unseal("a", sealed)).toBe("Grüße");
  expect(seal("a", "Grüße")).not.toBe(sealed);
  expect(unseal("b", sealed)).toBeUndefined();
  expect(unseal("a", sealed.slice(4))).toBeUndefined();
  expect(unseal("a", "")).toBeUndefined();

  onTestFinished(() => void Object.assign(settings(), { AUTH_SECRET: undefined }));
  Object.assign(settings(), { AUTH_SECRET: "x".repeat(32) });
  expect(unseal("a", sealed)).toBeUndefined();
});
