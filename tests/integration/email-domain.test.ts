import { Resolver } from "node:dns/promises";
import { dkimVerify } from "mailauth/lib/dkim/verify";
import { afterAll, expect, test } from "vitest";
import { sendEmail } from "@/lib/server/email/send-email";
import { checkSendingDomain } from "@/lib/server/email/sending-domain/check-sending-domain";
import { getSendingDomain } from "@/lib/server/email/sending-domain/get-sending-domain";
import { recheckSendingDomains } from "@/lib/server/email/sending-domain/recheck-sending-domains";
import { removeSendingDomain } from "@/lib/server/email/sending-domain/remove-sending-domain";
import { setSendingDomain } from "@/lib/server/email/sending-domain/set-sending-domain";
import { db } from "@/lib/server/infra/database";
import { settings } from "@/lib/server/infra/settings";
import { setRecords, startDns } from "../support/dns";
import { settled, startMail } from "../support/email";
import { mailCount, receivedMail, refusal } from "../support/smtp";
import { newTenant } from "../support/tenants";

const SHARED = "mail@operator.example";

const dns = await startDns();
afterAll(dns.stop);
Object.assign(settings(), {
  DNS_SERVERS: [dns.env.DNS_SERVERS],
  MAIL_SPF_INCLUDE: "relay.example",
});
const smtp = await startMail({
  onMailFrom: ({ address }, _, done) =>
    done(address.startsWith("unregistered@") ? refusal(550, "Domain is not registered") : null),
});

const loopback = new Resolver();
loopback.setServers([dns.env.DNS_SERVERS]);

async function signatureOf(raw: Buffer) {
  const { results } = await dkimVerify(raw, { resolver: (name) => loopback.resolveTxt(name) });
  return results[0];
}

async function claim(mailbox = "hello", domain?: string) {
  const tenant = await newTenant("Müller, Söhne");
  const { owner, slug } = tenant;
  const address = `${mailbox}@${domain ?? `${slug}.example`}`;
  const { records } = await setSendingDomain(owner, slug, { address });
  const to = `reader@${slug}.example`;
  return {
    ...tenant,
    address,
    records,
    publish: () =>
      records.forEach(({ name, value }) => setRecords(dns.zone, name, { TXT: [value] })),
    check: () => checkSendingDomain(owner, slug),
    async send() {
      const number = mailCount(smtp.mailbox, to) + 1;
      const { id } = await sendEmail(owner, slug, { to, subject: "Grüße", text: "Hello\n.\nBye" });
      const { from, raw } = await receivedMail(smtp.mailbox, to, number);
      return { id, raw, from: from.value[0].address };
    },
  };
}

test("mail is signed for the partner's domain once it is verified, and only then", async () => {
  const acme = await claim();
  expect(await acme.check()).toMatchObject({
    isVerified: false,
    problems: [/DKIM/, /SPF/].map((p) => expect.stringMatching(p)),
  });
  const before = await acme.send();
  expect(before.from).toBe(SHARED);
  expect((await signatureOf(before.raw)).status.result).toBe("none");

  acme.publish();
  expect(await acme.check()).toMatchObject({ isVerified: true, problems: [] });
  const after = await acme.send();
  expect(after.from).toBe(acme.address);
  expect(await signatureOf(after.raw)).toMatchObject({
    signingDomain: `${acme.slug}.example`,
    status: { result: "pass" },
  });
  const forged = Buffer.from(String(after.raw).replace("From: ", "From: X"));
  expect((await signatureOf(forged)).status.result).toBe("fail");

  const row = await db().sendingDomain.findUniqueOrThrow({ where: { partnerId: acme.id } });
  expect(row.sealedPrivateKey + atob(row.sealedPrivateKey)).not.toContain("PRIVATE KEY");

  await removeSendingDomain(acme.owner, acme.slug);
  expect((await acme.send()).from).toBe(SHARED);
});

test("one partner's records prove nothing for another that claims the same domain", async () => {
  const [squatter, owner] = [
    await claim("ceo", "both.example"),
    await claim("hello", "both.example"),
  ];
  owner.publish();
  expect((await owner.check()).isVerified).toBe(true);
  expect((await squatter.check()).isVerified).toBe(false);
  expect((await squatter.send()).from).toBe(SHARED);
});

test("an SPF record that is already there is merged with ours", async () => {
  const acme = await claim();
  acme.publish();
  const TXT = ["site-verification=1", "v=spf1 include:office.example -all"];
  setRecords(dns.zone, `${acme.slug}.example`, { TXT });
  expect(await acme.check()).toMatchObject({
    isVerified: false,
    records: [
      { found: true },
      { found: false, value: "v=spf1 include:relay.example include:office.example -all" },
    ],
  });
});

test("the background check verifies, outlasts a DNS failure, and notices a removed record", async () => {
  const acme = await claim();
  const isVerifiedLater = async () => {
    await recheckSendingDomains();
    await db().sendingDomain.update({
      where: { partnerId: acme.id },
      data: { triedAt: new Date(0) },
    });
    return (await getSendingDomain(acme.viewer, acme.slug))?.isVerified;
  };
  acme.publish();
  expect(await isVerifiedLater()).toBe(true);

  setRecords(dns.zone, acme.records[0].name, "SERVFAIL");
  await expect(acme.check()).rejects.toThrow("did not answer");
  expect(await isVerifiedLater()).toBe(true);

  setRecords(dns.zone, acme.records[0].name, {});
  expect(await isVerifiedLater()).toBe(false);
  expect((await acme.send()).from).toBe(SHARED);
  const where = { partnerId: acme.id, actor: "DNS check" };
  expect(await db().auditEntry.findMany({ where, orderBy: { id: "asc" } })).toMatchObject([
    { action: "sendingDomain.verified" },
    { action: "sendingDomain.lapsed" },
  ]);
});

test("another mailbox keeps the proof, and another domain does not", async () => {
  const { owner, slug, publish, check, records } = await claim();
  publish();
  await check();
  const renamed = await setSendingDomain(owner, slug, { address: `news@${slug}.example` });
  expect(renamed).toMatchObject({ isVerified: true, records: [{ value: records[0].value }, {}] });
  const moved = await setSendingDomain(owner, slug, { address: "news@bücher.example" });
  expect(moved).toMatchObject({ isVerified: false, address: "news@bücher.example" });
  expect(moved.records[1].name).toBe("xn--bcher-kva.example");
  expect(moved.records[0].value).not.toBe(records[0].value);
});

test("if the mail server will not relay for the domain, mail goes from the shared address", async () => {
  const acme = await claim("unregistered");
  acme.publish();
  await acme.check();
  const { id, from } = await acme.send();
  expect(from).toBe(SHARED);
  await settled(id, {
    status: "sent",
    cause: expect.stringContaining("550 Domain is not registered"),
  });
});

test("only the partner's owner changes its sender", async () => {
  const [acme, other] = [await claim(), await newTenant()];
  const before = await getSendingDomain(acme.viewer, acme.slug);
  for (const [actor, code] of [
    [acme.editor, "forbidden"],
    [other.owner, "not_found"],
  ] as const) {
    for (const change of [setSendingDomain, checkSendingDomain, removeSendingDomain]) {
      await expect(change(actor, acme.slug, { address: "a@b.example" })).rejects.toMatchObject({
        code,
      });
    }
  }
  await expect(getSendingDomain(other.owner, acme.slug)).rejects.toMatchObject({
    code: "not_found",
  });
  expect(await getSendingDomain(acme.viewer, acme.slug)).toEqual(before);
});
