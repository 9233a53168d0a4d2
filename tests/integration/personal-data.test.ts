import { expect, onTestFinished, test } from "vitest";
import { WEBHOOK_EVENT_TYPES } from "@/lib/schemas/webhooks";
import { listActivity } from "@/lib/server/audit/list-activity";
import { pruneAuditLog } from "@/lib/server/audit/prune-audit-log";
import { OPERATOR } from "@/lib/server/auth/actor";
import { pruneEmails } from "@/lib/server/email/prune-emails";
import { sendEmail } from "@/lib/server/email/send-email";
import { db } from "@/lib/server/infra/database";
import { readSettings, settings } from "@/lib/server/infra/settings";
import { createApiKey } from "@/lib/server/keys/create-api-key";
import { inviteMembers } from "@/lib/server/members/invite-members";
import { removeMember } from "@/lib/server/members/remove-member";
import { deletePartner } from "@/lib/server/partners/delete-partner";
import { createShareLink } from "@/lib/server/previews/share-links";
import { createTheme } from "@/lib/server/themes/create-theme";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { changeRole } from "@/lib/server/users/change-role";
import { deleteUser } from "@/lib/server/users/delete-user";
import { inviteToTeam } from "@/lib/server/users/invite";
import { createWebhook } from "@/lib/server/webhooks/create-webhook";
import { deleteWebhook } from "@/lib/server/webhooks/delete-webhook";
import { deliverWebhook } from "@/lib/server/webhooks/deliver-webhook";
import { allRows, withSettings } from "../support/backup";
import { startReceiver } from "../support/receiver";
import { newTenant } from "../support/tenants";

const MESSAGE = { subject: "Hello", text: "Some text" };
const QUEUED = { SMTP_URL: "smtp://127.0.0.1:1", MAIL_FROM: "mail@operator.test" };
const daysAgo = (days) => new Date(Date.now() - days * 86_400_000);

async function tablesNaming(address) {
  const tables = Object.entries(await allRows(settings().DATABASE_URL));
  const naming = tables.filter(([, rows]) => JSON.stringify(rows).toLowerCase().includes(address));
  return naming.map(([name]) => name).sort();
}

async function listen() {
  const receiver = await startReceiver();
  const { id } = await createWebhook(OPERATOR, { url: receiver.url, events: WEBHOOK_EVENT_TYPES });
  onTestFinished(() => receiver.stop().then(() => deleteWebhook(OPERATOR, id)));
  return async function deliver() {
    for (const delivery of await db().webhookDelivery.findMany({ orderBy: { id: "asc" } }))
      await deliverWebhook(delivery, { isLast: true });
    return receiver.received.map(({ body }) => JSON.parse(body));
  };
}

async function invite({ owner, slug }, email) {
  return (await inviteMembers(owner, slug, { emails: [email] })).members[0]!;
}

async function summaries(slug) {
  return (await listActivity(OPERATOR, slug)).items.map(({ summary }) => summary);
}

test("a deleted user's address is in no table, and their changes keep their name", async () => {
  const [acme, other, deliver] = [await newTenant(), await newTenant(), await listen()];
  const { slug, ref, editor } = acme;
  await changeRole(OPERATOR, slug, editor.id, { role: "owner" });
  await inviteToTeam(other.owner, other.slug, { email: editor.email, role: "viewer" });
  await createApiKey(editor, { name: "CRM", partner: slug, canWrite: true });
  await publishTheme(editor, ref);
  await sendEmail(acme.owner, slug, { ...MESSAGE, to: editor.email });
  const byLink = { ...editor, label: editor.email };
  await publishTheme(byLink, ref);
  await createShareLink(byLink, ref, { days: 1 });
  await sendEmail(byLink, slug, { ...MESSAGE, to: "someone@example.com" });
  await deliver();
  expect(await tablesNaming(editor.email)).toEqual(
    expect.arrayContaining(["ApiKey", "AuditEntry", "Email", "ThemeVersion", "WebhookDelivery"]),
  );

  await db().user.update({ where: { id: editor.id }, data: { isAdmin: true } });
  await db().user.update({ where: { id: other.owner.id }, data: { isAdmin: true } });
  await deleteUser({ ...editor, isAdmin: true }, editor.id);
  expect(await tablesNaming(editor.email)).toEqual([]);
  expect((await listActivity(OPERATOR, slug, { search: "version 1" })).items).toMatchObject([
    { actor: "editor", actorEmail: null },
  ]);
  expect(await summaries(other.slug)).toContain("Invited [erased] as viewer");
  expect(await summaries(null)).toContain("Deleted the account of editor");
});

test("a removed member is erased once their last event and message have left", async () => {
  const [acme, deliver] = [await newTenant(), await listen()];
  const to = "o'neil+$1@example.com";
  const { id } = await withSettings(QUEUED, () => invite(acme, to));
  const bounced = await sendEmail(acme.owner, acme.slug, { ...MESSAGE, to, subject: `For ${to}.` });
  const cause = `550 <${to.toUpperCase()}>: no such user`;
  await db().email.update({ where: { id: bounced.id }, data: { status: "failed", cause } });
  const notice = await withSettings(QUEUED, () =>
    sendEmail(acme.owner, acme.slug, { ...MESSAGE, to }),
  );

  await removeMember(acme.owner, acme.slug, id);
  await pruneEmails();
  expect(await tablesNaming(to)).toEqual(["Email", "WebhookDelivery"]);
  const where = { partnerId: acme.id };
  expect(await db().email.findMany({ where, orderBy: { id: "asc" } })).toMatchObject([
    { to: "[erased]", status: "failed", sealedMessage: null },
    { to: "[erased]", subject: "For [erased].", cause: "550 <[erased]>: no such user" },
    { to, status: "queued", sealedMessage: expect.any(String) },
  ]);

  expect((await deliver()).at(-1)).toMatchObject({
    type: "member.removed",
    data: { member: { id, email: to } },
  });
  await db().email.update({ where: { id: notice.id }, data: { status: "sent" } });
  await pruneEmails();
  expect(await tablesNaming(to)).toEqual([]);
});

test("erasing reaches no other account with that address, and no longer address", async () => {
  const [acme, other] = [await newTenant(), await newTenant()];
  const { email } = acme.editor;
  const longer = [`n${email}`, `o'${email}`, `${email}.au`];
  for (const each of longer) await invite(acme, each);
  await invite(other, email);
  await changeRole(acme.owner, acme.slug, acme.editor.id, { role: "viewer" });
  const naming = async ({ slug }) =>
    (await listActivity(OPERATOR, slug, { search: email })).items.map(({ action }) => action);

  await removeMember(acme.owner, acme.slug, (await invite(acme, email)).id);
  expect(await naming(acme)).toEqual(["user.role_changed", ...longer.map(() => "member.invited")]);
  await deleteUser(OPERATOR, acme.editor.id);
  expect(await naming(acme)).toEqual(longer.map(() => "member.invited"));
  expect(await naming(other)).toEqual(["member.invited"]);
  expect(await db().email.findMany({ where: { to: email } })).toMatchObject([
    { partnerId: other.id },
  ]);
});

test("a deleted partner's members are erased with it", async () => {
  const [acme, other, deliver] = [await newTenant(), await newTenant(), await listen()];
  await invite(acme, "gone@example.com");
  await invite(other, "stays@example.com");
  await deliver();
  await deletePartner(OPERATOR, acme.slug);
  expect(await tablesNaming("gone@example.com")).toEqual([]);
  expect(await tablesNaming("stays@example.com")).toEqual(
    expect.arrayContaining(["AuditEntry", "WebhookDelivery"]),
  );
});

test("saves make one entry for each person and theme, until a pause or another change", async () => {
  const { id: partnerId, slug, ref, owner, editor } = await newTenant();
  await createTheme(owner, slug, { name: "winter" });
  const where = { partnerId, action: "theme.edited" };
  for (const name of "ABC") {
    await patchDraft(editor, ref, { brand: { name } });
    await patchDraft(owner, ref, { seo: { description: name } });
    await patchDraft(editor, { ...ref, theme: "winter" }, { brand: { name } });
  }
  await patchDraft(editor, ref, { brand: { tagline: "D" } });
  expect(await db().auditEntry.count({ where })).toBe(3);
  expect((await listActivity(owner, slug, { limit: 3 })).items).toMatchObject([
    {
      actor: "editor",
      times: 4,
      summary: "Edited the draft of the theme default: name and tagline",
    },
    { actor: "editor", times: 3, summary: "Edited the draft of the theme winter: name" },
    { actor: "owner", times: 3 },
  ]);

  await publishTheme(owner, ref);
  await patchDraft(editor, ref, { brand: { name: "E" } });
  await db().auditEntry.updateMany({ where, data: { createdAt: daysAgo(1 / 24) } });
  await patchDraft(editor, ref, { brand: { name: "F" } });
  expect(await db().auditEntry.count({ where })).toBe(5);
});

test("the audit log is kept for ever unless a period is set", async () => {
  const partnerId = crypto.randomUUID();
  const entry = (days) => ({
    partnerId,
    actor: "",
    action: "",
    summary: `${days}`,
    createdAt: daysAgo(days),
  });
  await db().auditEntry.createMany({ data: [9000, 91, 89].map(entry) });
  const kept = () => db().auditEntry.findMany({ where: { partnerId } });
  await pruneAuditLog();
  expect(await kept()).toHaveLength(3);

  await db().$executeRaw`
    INSERT INTO "AuditEntry" (id, "partnerId", actor, action, summary, "createdAt")
    SELECT gen_random_uuid(), ${partnerId}::uuid, '', '', '', '2001-01-01' FROM generate_series(1, 5000)`;
  await withSettings({ AUDIT_LOG_DAYS: 90 }, pruneAuditLog);
  expect(await kept()).toMatchObject([{ summary: "89" }]);
});

test("the mail log's period neither drops waiting mail nor keeps a text past 30 days", async () => {
  const { id: partnerId, owner, slug } = await newTenant();
  for (const [days, data] of [
    [400, { status: "outbox" }],
    [31, { status: "queued", isHeld: true }],
    [3, { status: "queued", isHeld: true }],
  ] as const) {
    const { id } = await sendEmail(owner, slug, { ...MESSAGE, to: "kim@example.com" });
    await db().email.update({ where: { id }, data: { ...data, createdAt: daysAgo(days) } });
  }
  async function keptWith(MAIL_LOG_DAYS) {
    await withSettings({ MAIL_LOG_DAYS }, pruneEmails);
    const rows = await db().email.findMany({ where: { partnerId }, orderBy: { id: "asc" } });
    return rows.map(({ status, sealedMessage }) => status + (sealedMessage ? " with text" : ""));
  }
  expect(await keptWith(Infinity)).toEqual(["outbox", "failed", "queued with text"]);
  expect(await keptWith(1)).toEqual(["queued with text"]);
});

test("a period is a number of days, or forever", () => {
  expect(readSettings({})).toMatchObject({ AUDIT_LOG_DAYS: Infinity, MAIL_LOG_DAYS: 30 });
  expect(readSettings({ AUDIT_LOG_DAYS: "365", MAIL_LOG_DAYS: "Forever" })).toMatchObject({
    AUDIT_LOG_DAYS: 365,
    MAIL_LOG_DAYS: Infinity,
  });
  for (const AUDIT_LOG_DAYS of ["0", "-1", "1.5", "90d"]) {
    expect(() => readSettings({ AUDIT_LOG_DAYS })).toThrow(
      /AUDIT_LOG_DAYS.*days from 1 to 36500, or forever/,
    );
  }
});
