import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { deliverEmail } from "@/lib/server/email/deliver-email";
import { listDeliveries } from "@/lib/server/email/list-deliveries";
import { openOutboxEmail } from "@/lib/server/email/open-outbox-email";
import { queueEmail } from "@/lib/server/email/queue-email";
import { sendEmail } from "@/lib/server/email/send-email";
import { sendTestEmail } from "@/lib/server/email/send-test-email";
import { db } from "@/lib/server/infra/database";
import { settings } from "@/lib/server/infra/settings";
import { transaction } from "@/lib/server/infra/transaction";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { newThemeData } from "@/lib/server/themes/stored-look";
import { queue, settled, startMail } from "../support/email";
import { mailCount, receivedMail, refusal, startSmtp } from "../support/smtp";
import { newTenant } from "../support/tenants";

const TOKEN = "s3cr3t".repeat(7);
const LINK = {
  template: "signIn",
  url: `https://acme.example/in?t=${TOKEN}`,
  minutes: 15,
} as const;

const refusals = new Map<string, Error>();
const smtp = await startMail({ onRcptTo: ({ address }, _, done) => done(refusals.get(address)) });
afterEach(() => void Object.assign(settings(), smtp.env));

async function brandedTenant(draft, { publish = true } = {}) {
  const tenant = await newTenant();
  await db().theme.updateMany({ where: { partnerId: tenant.id }, data: { draft } });
  if (publish) await publishTheme(OPERATOR, tenant.ref);
  return tenant;
}

/** Waits for a mail's job to reach a state, and returns its times. */
function jobIn(state: string, id: string) {
  const find = async () => {
    const [job] = await db().$queryRaw<{ wait: number }[]>`
      SELECT extract(epoch FROM start_after - started_on)::float AS wait FROM pgboss.job
      WHERE data->>'id' = ${id} AND state::text = ${state}`;
    expect(job).toBeDefined();
    return job;
  };
  return vi.waitFor(find, { timeout: 40_000 });
}

function skipWait(id: string) {
  return db().$executeRaw`UPDATE pgboss.job SET start_after = now() WHERE data->>'id' = ${id}`;
}

test("mail arrives under the partner's name, a comma and all, and never under ours", async () => {
  const senderName = `Müller, Söhne & "Co" <x@evil.example>`;
  const { owner, slug } = await brandedTenant({
    seeds: { primary: "#0b6e4f" },
    links: { privacy: "/privacy" },
    email: { senderName, replyTo: "help@mueller.example" },
  });
  const to = "ada@example.com";
  const { id } = await sendEmail(owner, slug, { to, subject: "Grüße", text: "Hello" });

  const mail = await receivedMail(smtp.mailbox, to);
  expect(mail.from.value).toEqual([{ name: senderName, address: "mail@operator.example" }]);
  expect(mail.replyTo.value).toEqual([{ name: senderName, address: "help@mueller.example" }]);
  expect(mail.subject).toBe("Grüße");
  expect(mail.text).toContain(`Privacy: http://${slug}.localhost:3000/privacy`);
  expect(mail.html).toContain("background-color:#0b6e4f");
  expect(mail.html).toContain(`src="http://${slug}.localhost:3000/brand/images/emailLogo.png?v=`);
  expect(`${mail.raw} ${mail.html}`).not.toMatch(/tincture|nodemailer/i);
  await settled(id, { status: "sent", attempts: 1, from: "mail@operator.example" });
});

test("a line break in a name or a subject adds no header", async () => {
  const name = "Acme\r\nBcc: thief@example.com";
  const tenant = await brandedTenant({ brand: { name } });
  await queue(tenant.id, "lines@example.com", { template: "message", subject: name, text: "Hi" });

  const mail = await receivedMail(smtp.mailbox, "lines@example.com");
  expect(mail.headers.has("bcc")).toBe(false);
  expect(mail.from.value[0].name).toBe("Acme Bcc: thief@example.com");
  expect(mail.subject).toBe("Acme Bcc: thief@example.com");
  expect(mailCount(smtp.mailbox, "thief@example.com")).toBe(0);
});

test("real mail wears what is published, and a test wears the draft and carries its logo", async () => {
  const draft = { brand: { name: "Rebrand" }, seeds: { primary: "#aa1155" } };
  const { id, editor, viewer, ref } = await brandedTenant(draft, { publish: false });
  await queue(id, "live@example.com", LINK);
  const live = await receivedMail(smtp.mailbox, "live@example.com");
  expect(live.subject).toBe("Sign in to Acme");
  expect(live.html).not.toContain("#aa1155");

  const sample = { template: "signIn" };
  await expect(sendTestEmail(viewer, ref, sample)).rejects.toMatchObject({ code: "forbidden" });
  await sendTestEmail(editor, ref, sample);
  const tested = await receivedMail(smtp.mailbox, editor.email);
  expect(tested.subject).toBe("Test: Sign in to Rebrand");
  expect(tested.html).toContain("#aa1155");
  expect(tested.attachments).toMatchObject([{ contentType: "image/png", related: true }]);
});

test("mail wears the theme that it names, but never another partner's", async () => {
  const [acme, other] = [await newTenant(), await newTenant("Other")];
  const data = {
    partnerId: acme.id,
    ...newThemeData(OPERATOR, "sale", { brand: { name: "Sale" } }),
  };
  const { id: themeId } = await db().theme.create({ data });
  for (const [{ id: partnerId }, name] of [
    [acme, "Sale"],
    [other, "Other"],
  ] as const) {
    const to = `${name.toLowerCase()}@example.com`;
    await transaction((tx) => queueEmail(tx, { partnerId, themeId, to, message: LINK }));
    expect((await receivedMail(smtp.mailbox, to)).from.value[0].name).toBe(name);
  }
});

test("a transaction that rolls back sends nothing", async () => {
  const email = { partnerId: null, to: "undone@example.com", message: LINK };
  const undone = transaction(async (tx) => {
    await queueEmail(tx, email);
    throw new Error("Rolled back");
  });
  await expect(undone).rejects.toThrow("Rolled back");
  const { id } = await queue(null, email.to, LINK);
  await settled(id, { status: "sent" });
  expect(await db().email.count({ where: { to: email.to } })).toBe(1);
  expect(mailCount(smtp.mailbox, email.to)).toBe(1);
});

test("a temporary failure is retried ever later, and its link is hidden, then wiped", async () => {
  const { id: partnerId, owner, slug } = await newTenant();
  const to = "busy@example.com";
  refusals.set(to, refusal(451, `4.7.1 Still scanning ${LINK.url} (${TOKEN})`));
  const { id } = await queue(partnerId, to, LINK);

  expect((await jobIn("retry", id)).wait).toBeGreaterThanOrEqual(10);
  await skipWait(id);
  await settled(id, { status: "retrying", attempts: 2 });
  expect((await jobIn("retry", id)).wait).toBeGreaterThanOrEqual(20);

  const log = await listDeliveries(owner, slug);
  expect(log.items[0].cause).toContain("451 4.7.1 Still scanning");
  const stored = await db().$queryRaw`
    SELECT e::text FROM "Email" e UNION ALL SELECT j::text FROM pgboss.job j`;
  expect(JSON.stringify([log, stored, await openOutboxEmail(OPERATOR, id)])).not.toContain(TOKEN);

  refusals.delete(to);
  await skipWait(id);
  await settled(id, { status: "sent", attempts: 3, cause: null, sealedMessage: null });
  expect((await receivedMail(smtp.mailbox, to)).text).toContain(LINK.url);
  await deliverEmail({ id }, { isLast: false });
  expect(mailCount(smtp.mailbox, to)).toBe(1);
});

test("a permanent failure is logged with its cause, and not retried", async () => {
  refusals.set("gone@example.com", refusal(550, "5.1.1 No such user"));
  const { id } = await queue(null, "gone@example.com", LINK);
  await jobIn("completed", id);
  const cause = "The mail server answered: 550 5.1.1 No such user";
  await settled(id, { status: "failed", attempts: 1, cause, sealedMessage: null });
});

test("a server that is down is tried until the last time, or until the link expires", async () => {
  const down = await startSmtp();
  await down.stop();
  Object.assign(settings(), down.env);
  const cause = "The mail server could not be reached.";
  const [last, late] = [
    await queue(null, "a@example.com", LINK),
    await queue(null, "b@example.com", LINK),
  ];
  for (const { id } of [last, late]) await settled(id, { status: "retrying", cause });

  await deliverEmail(last, { isLast: true });
  await settled(last.id, { status: "failed", cause, sealedMessage: null });

  await db().email.update({ where: late, data: { createdAt: new Date(Date.now() - 16 * 60_000) } });
  await deliverEmail(late, { isLast: false });
  await settled(late.id, { status: "failed", cause: expect.stringContaining("link expired") });
});

test("credentials in the URL are decoded, and a wrong password is named as the cause", async () => {
  const password = "p@ss/w:rd+#%";
  const guarded = await startSmtp({
    authOptional: false,
    allowInsecureAuth: true,
    onAuth: (auth, _, done) =>
      auth.password === password ? done(null, { user: auth.username }) : done(refusal(535, "No")),
  });
  onTestFinished(guarded.stop);
  for (const [typed, outcome] of [
    [password, { status: "sent" }],
    ["wrong", { status: "failed", cause: expect.stringContaining("password") }],
  ] as const) {
    const SMTP_URL = guarded.env.SMTP_URL.replace("//", `//me:${encodeURIComponent(typed)}@`);
    Object.assign(settings(), { SMTP_URL });
    await settled((await queue(null, "auth@example.com", LINK)).id, outcome);
  }
});
