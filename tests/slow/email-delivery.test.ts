import { readFileSync } from "node:fs";
import os from "node:os";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { deliverEmail } from "@/lib/server/email/deliver-email";
import { diagnoseMail } from "@/lib/server/email/diagnose-mail";
import { getDelivery } from "@/lib/server/email/get-delivery";
import { getMailStatus } from "@/lib/server/email/get-mail-status";
import { listDeliveries } from "@/lib/server/email/list-deliveries";
import { openOutboxEmail } from "@/lib/server/email/open-outbox-email";
import { queueEmail } from "@/lib/server/email/queue-email";
import {
  resendEmail,
  resendOutboxEmail,
  resendStrandedEmails,
} from "@/lib/server/email/resend-email";
import { sendEmail } from "@/lib/server/email/send-email";
import { sendTestEmail } from "@/lib/server/email/send-test-email";
import { db } from "@/lib/server/infra/database";
import { settings } from "@/lib/server/infra/settings";
import { transaction } from "@/lib/server/infra/transaction";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { newThemeData } from "@/lib/server/themes/stored-look";
import { queue, settled, startMail } from "../support/email";
import { outcome } from "../support/refusals";
import { mailCount, receivedMail, refusal, startSmtp } from "../support/smtp";
import { newTenant } from "../support/tenants";

const TOKEN = "s3cr3t".repeat(7);
const LINK = {
  template: "signIn",
  url: `https://acme.example/in?t=${TOKEN}`,
  minutes: 15,
} as const;

const MESSAGE = { template: "message", subject: "Invoice", text: "It is due." } as const;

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
  expect((await getMailStatus(OPERATOR)).outage).toMatchObject({ cause });
});

/** Another mail server, which the settings name until the test ends. */
async function useSmtp(options, change = (url: string) => url) {
  const other = await startSmtp(options);
  onTestFinished(other.stop);
  settings().SMTP_URL = change(other.env.SMTP_URL);
  return other;
}

const withLogin = (password: string) => (url: string) =>
  url.replace("//", `//me:${encodeURIComponent(password)}@`);

test("mail outlasts a rotated password, admins are told, and what failed is sent again", async () => {
  const password = "p@ss/w:rd+#%";
  const onAuth = (auth, _, done) =>
    auth.password === password
      ? done(null, { user: auth.username })
      : done(refusal(535, "5.7.8 Authentication failed"));
  const onRcptTo = ({ address }, _, done) =>
    done(address.startsWith("nobody@") ? refusal(550, "5.1.1 No such user") : null);
  const guarded = await useSmtp(
    { authOptional: false, allowInsecureAuth: true, onAuth, onRcptTo },
    withLogin(password),
  );
  expect(await diagnoseMail()).toMatchObject({
    status: "ok",
    message: expect.stringContaining("Logged in"),
  });
  const bounced = await queue(null, "nobody@example.com", MESSAGE);
  await settled(bounced.id, { status: "failed" });

  settings().SMTP_URL = withLogin("old")(guarded.env.SMTP_URL);
  const cause = "The mail server refused the operator's user name or password.";
  const cure = expect.stringContaining("password in SMTP_URL");
  expect(await diagnoseMail()).toEqual({ status: "failed", message: cause, cure });
  const { id: partnerId, owner } = await newTenant();
  const [waiting, stranded] = [
    await queue(partnerId, "waiting@example.com", LINK),
    await queue(partnerId, "stranded@example.com", MESSAGE),
  ];
  for (const { id } of [waiting, stranded]) await jobIn("retry", id);
  await deliverEmail(stranded, { isLast: true });
  expect(await getMailStatus(OPERATOR)).toMatchObject({ outage: { cause, cure }, stranded: 1 });
  expect(await outcome(getMailStatus(owner))).toBe("forbidden");

  settings().SMTP_URL = withLogin(password)(guarded.env.SMTP_URL);
  await skipWait(waiting.id);
  expect((await receivedMail(guarded.mailbox, "waiting@example.com")).text).toContain(LINK.url);
  await settled(waiting.id, { status: "sent" });
  expect(await getMailStatus(OPERATOR)).toEqual({ outage: null, stranded: 1 });

  expect(await resendStrandedEmails(OPERATOR)).toEqual({ queued: 1 });
  expect((await receivedMail(guarded.mailbox, "stranded@example.com")).text).toContain("is due");
  await settled(stranded.id, { status: "sent", sealedMessage: null });
  await settled(bounced.id, { status: "failed", attempts: 1 });
  expect(await getMailStatus(OPERATOR)).toEqual({ outage: null, stranded: 0 });
});

test("a failed mail is sent again once, however many ask at the same time", async () => {
  const { editor, viewer, slug } = await newTenant();
  const to = "full@example.com";
  refusals.set(to, refusal(552, "5.2.2 Mailbox full"));
  const attachments = [{ filename: "invoice.txt", content: btoa("40 euros") }];
  const { id } = await sendEmail(editor, slug, { to, subject: "Hi", text: "Hi", attachments });
  await jobIn("completed", id);
  expect(await getDelivery(viewer, slug, id)).toMatchObject({ status: "failed", canResend: true });

  refusals.delete(to);
  const other = await newTenant();
  expect(await outcome(resendEmail(viewer, slug, id))).toBe("forbidden");
  expect(await outcome(resendEmail(other.owner, other.slug, id))).toBe("not_found");
  const asked = await Promise.all([1, 2, 3].map(() => outcome(resendEmail(editor, slug, id))));
  expect(asked.sort()).toEqual(["conflict", "conflict", "done"]);
  expect(String((await receivedMail(smtp.mailbox, to)).attachments[0].content)).toBe("40 euros");
  await settled(id, { status: "sent", attempts: 2, cause: null, sealedMessage: null });
  expect((await getDelivery(viewer, slug, id)).canResend).toBe(false);
});

test("a failed mail is not sent again without a link that still works", async () => {
  const to = "refused@example.com";
  refusals.set(to, refusal(550, "5.1.1 No such user"));
  const invitation = {
    template: "invitation",
    url: LINK.url,
    inviter: "Al",
    to: "studio",
    days: 7,
  };
  const [link, old] = [await queue(null, to, LINK), await queue(null, to, invitation)];
  for (const { id } of [link, old]) await settled(id, { status: "failed" });
  await db().email.update({
    where: old,
    data: { createdAt: new Date(Date.now() - 8 * 86_400_000) },
  });
  await expect(resendOutboxEmail(OPERATOR, link.id)).rejects.toThrow("no longer kept");
  await expect(resendOutboxEmail(OPERATOR, old.id)).rejects.toThrow("link has expired");
});

test.each([
  ["onConnect", 554, "5.7.1 No service for you", /admits this machine/],
  ["onMailFrom", 530, "5.7.0 Authentication required", /user name and password/],
  ["onMailFrom", 550, "5.7.1 Unknown domain", /MAIL_FROM/],
  ["onRcptTo", 554, "5.7.1 <a@example.com>: Relay access denied", /relay/],
  ["onRcptTo", 554, "5.7.1 <unknown[192.0.2.1]>: Client host rejected: Access denied", /relay/],
  ["onRcptTo", 553, "5.7.1 <mail@operator.example>: Sender address rejected", /MAIL_FROM/],
])("a refusal of the operator is retried: %s %i %s", async (step, code, words, cure) => {
  await useSmtp({ [step]: (...args) => args.at(-1)(refusal(code, words)) });
  const { id } = await queue(null, "a@example.com", MESSAGE);
  const row = await settled(id, { status: "retrying", cause: expect.stringContaining(words) });
  expect(row.cure).toMatch(cure);
  await db().email.delete({ where: { id } });
});

test("in a container, the mail server is greeted by a real name", async () => {
  const hostname = vi.spyOn(os, "hostname").mockReturnValue("3f2a9c1b7d4e");
  const { APP_URL } = settings();
  onTestFinished(() => {
    hostname.mockRestore();
    settings().APP_URL = APP_URL;
  });
  const greetings = new Map<string, string>();
  const { env } = await useSmtp({
    onRcptTo({ address }, { hostNameAppearsAs }, done) {
      greetings.set(address, hostNameAppearsAs);
      done(hostNameAppearsAs.startsWith("[") ? refusal(421, "4.7.0 Try again later") : null);
    },
  });
  const greeting = async () => {
    await settled((await queue(null, "hello@example.com", MESSAGE)).id, { status: "sent" });
    return greetings.get("hello@example.com");
  };
  expect(await greeting()).toBe("operator.example");
  settings().APP_URL = new URL("https://studio.operator.example");
  expect(await greeting()).toBe("studio.operator.example");
  hostname.mockReturnValue("web1.operator.example");
  expect(await greeting()).toBe("web1.operator.example");
  settings().SMTP_URL = `${env.SMTP_URL}?name=chosen.example`;
  expect(await greeting()).toBe("chosen.example");
});

test.each(["smtp", "smtps"])("a self-signed certificate is named, over %s", async (scheme) => {
  const pem = readFileSync("tests/fixtures/self-signed.pem", "utf8");
  await useSmtp({ key: pem, cert: pem, disabledCommands: [], secure: scheme === "smtps" }, (url) =>
    url.replace("smtp", scheme),
  );
  const cause = "The mail server's certificate is self-signed, or from an unknown authority.";
  const { id } = await queue(null, "tls@example.com", MESSAGE);
  await jobIn("retry", id);
  await settled(id, { status: "retrying", cause });
  expect(await diagnoseMail()).toEqual({
    status: "failed",
    message: cause,
    cure: expect.stringMatching(/NODE_EXTRA_CA_CERTS.*\?tls.rejectUnauthorized=false/),
  });

  const { SMTP_URL } = settings();
  settings().SMTP_URL = `${SMTP_URL}?${new URLSearchParams({ "tls.ca": pem })}`;
  expect((await diagnoseMail()).message).toContain("is for another name");
  settings().SMTP_URL += "&tls.servername=relay.test";
  expect((await diagnoseMail()).status).toBe("ok");
  settings().SMTP_URL = `${SMTP_URL}?tls.rejectUnauthorized=false`;
  await skipWait(id);
  await settled(id, { status: "sent" });
});

test("the doctor tells of a wrong scheme, and of a password that is never asked for", async () => {
  const { env } = await useSmtp({ disabledCommands: ["STARTTLS", "AUTH"] }, withLogin("unused"));
  expect((await diagnoseMail()).status).toBe("warning");
  settings().SMTP_URL = env.SMTP_URL.replace("smtp", "smtps");
  expect(await diagnoseMail()).toEqual({
    status: "failed",
    message: "The mail server offered no encrypted connection.",
    cure: expect.stringContaining("587 needs smtp://"),
  });
  settings().SMTP_URL = undefined;
  expect((await diagnoseMail()).status).toBe("skipped");
});
