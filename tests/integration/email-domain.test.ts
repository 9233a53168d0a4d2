import { Resolver } from "node:dns/promises";
import { dkimVerify } from "mailauth/lib/dkim/verify";
import { afterAll, afterEach, expect, test } from "vitest";
import { sendEmail } from "@/lib/server/email/send-email";
import { checkSendingDomain } from "@/lib/server/email/sending-domain/check-sending-domain";
import { diagnoseSpfInclude } from "@/lib/server/email/sending-domain/diagnose-spf-include";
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
const recipients: string[] = [];
const smtp = await startMail({
  onMailFrom: ({ address }, _, done) =>
    done(address.startsWith("unregistered@") ? refusal(550, "Domain is not registered") : null),
  // As Postfix does, which holds a sender's refusal back until now.
  onRcptTo({ address }, { envelope: { mailFrom } }, done) {
    recipients.push(address);
    const reason = `5.7.1 <${mailFrom.address}>: Sender address rejected: not owned by user app`;
    if (mailFrom.address.startsWith("unowned@")) return done(refusal(553, reason));
    if (mailFrom.address.startsWith("barred@")) return done(refusal(554, "5.7.1 Access denied"));
    done(address.startsWith("nobody@") ? refusal(550, "5.1.1 User unknown") : null);
  },
});

const txt = (name: string, ...TXT: string[]) => setRecords(dns.zone, name, { TXT });
const RELAY = "v=spf1 ip4:192.0.2.0/24 -all";
txt("relay.example", RELAY);
afterEach(() => txt("relay.example", RELAY));
txt("office.example", "v=spf1 ip4:198.51.100.0/24 -all");
txt("agency.example", "v=spf1 include:relay.example -all");
setRecords(dns.zone, "lame.example", "SERVFAIL");
/** `costs-n.example` takes n lookups to include. */
for (let n = 1; n <= 11; n++) {
  txt(`costs-${n}.example`, `v=spf1 ${n > 1 ? `include:costs-${n - 1}.example ` : ""}-all`);
}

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
    isVerified: true,
    problems: [expect.stringContaining("does not include relay.example")],
    records: [
      { found: true },
      { found: false, value: "v=spf1 include:relay.example include:office.example -all" },
    ],
  });
});

/** What a partner whose domain has these SPF records is told, and asked to publish. */
async function advice(...found: string[]) {
  txt("firm.example", ...found);
  firm ??= await claim("hello", "firm.example");
  await db().rateLimit.deleteMany();
  const { records, problems } = await firm.check();
  return [records[1]?.value, problems[1]];
}
let firm;

test.each([
  ["include:costs-9.example -all", "include:relay.example include:costs-9.example -all", /Edit/],
  ["include:costs-10.example -all", undefined, /^Leave .* more than ten DNS lookups/],
  ["redirect=costs-10.example", undefined, /^Leave .* more than ten DNS lookups/],
  [
    "include:relay.example include:costs-10.example -all",
    "include:costs-10.example -all",
    /^Take include:relay.example out .* more than ten/,
  ],
  ["include:costs-11.example -all", undefined, /fails for all .* more than ten/],
  ["include:firm.example -all", undefined, /fails for all .* more than ten/],
  ["include:gone.example -all", undefined, /fails for all .* gone.example has no SPF record/],
  ["a:x.example a:y.example a:z.example -all", undefined, /more than two of its names/],
  ["ipv4:192.0.2.1 -all", undefined, /mistake .*ipv4/],
  [`exists:${"%{d1}".repeat(70)}.example -all`, undefined, /too long/],
  ["include:lame.example -all", undefined, /^Leave .* DNS did not answer/],
  ["include:agency.example -all", "include:agency.example -all", undefined],
  ["+Include:Relay.Example. ~all", "+Include:Relay.Example. ~all", undefined],
  ["-all include:relay.example", "include:relay.example -all include:relay.example", /Edit/],
])("the SPF record v=spf1 %s is evaluated", async (terms, proposed, problem) => {
  expect(await advice(`v=spf1 ${terms}`)).toEqual([
    proposed && `v=spf1 ${proposed}`,
    problem && expect.stringMatching(problem),
  ]);
});

test("two SPF records are to be merged before anything is added", async () => {
  expect(await advice(RELAY, "v=spf1 mx -all")).toEqual([
    undefined,
    expect.stringMatching(/Merge/),
  ]);
});

test.each([
  [["site-verification=1"], "relay.example has no SPF record"],
  [[RELAY, "v=spf1 -all"], "relay.example has several SPF records"],
  [["v=spf1 +all"], "relay.example lets anyone send"],
  [["v=spf1 include:costs-10.example -all"], "it needs more than ten DNS lookups"],
])("an include with %j is never proposed, and DKIM alone verifies", async (records, fault) => {
  txt("relay.example", ...records);
  const because = expect.stringContaining(`because ${fault}.`);
  expect(await diagnoseSpfInclude()).toMatchObject({ status: "failed", message: because });
  const acme = await claim();
  expect(acme.records).toHaveLength(1);
  acme.publish();
  expect(await acme.check()).toMatchObject({
    isVerified: true,
    records: [{}],
    problems: [because],
  });

  // Those who followed earlier advice are told how to undo it.
  expect(await advice("v=spf1 include:relay.example include:office.example -all")).toEqual([
    "v=spf1 include:office.example -all",
    because,
  ]);
  expect(await advice("v=spf1 include:relay.example ~all")).toEqual([
    undefined,
    expect.stringMatching(/^Delete your SPF record/),
  ]);
});

test("the doctor counts what the include costs a partner", async () => {
  expect(await diagnoseSpfInclude()).toEqual({
    status: "ok",
    message: "relay.example takes 1 of the ten lookups in a partner's SPF record.",
  });
  txt("relay.example", "v=spf1 include:costs-5.example -all");
  expect(await diagnoseSpfInclude()).toMatchObject({
    status: "warning",
    message: expect.stringContaining("takes 6 of"),
  });
  setRecords(dns.zone, "relay.example", "SERVFAIL");
  expect((await diagnoseSpfInclude()).message).toContain("DNS did not answer");
});

test("the key can be published in pieces, and its signature survives Amazon SES", async () => {
  const acme = await claim();
  const [{ name, value, valueInPieces }, spf] = acme.records;
  const pieces = valueInPieces!.split(/(?<=") (?=")/).map((piece) => JSON.parse(piece));
  expect(pieces.map(({ length }) => length)).toEqual([255, 155]);
  expect(pieces.join("")).toBe(value);
  expect(spf.valueInPieces).toBeUndefined();
  txt(name, pieces.join(""));
  await acme.check();

  const { raw } = await acme.send();
  const relayed = String(raw)
    .replace(/^Message-ID:\s+\S+/m, "Message-ID: <0100018f@email.amazonses.com>")
    .replace(/^Date: [^\r]+/m, "Date: Thu, 1 Jan 2026 00:00:00 +0000");
  expect(relayed).toMatch(/amazonses[^]*1 Jan 2026/);
  expect((await signatureOf(Buffer.from(relayed))).status.result).toBe("pass");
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

test.each([
  ["unregistered", "550 Domain is not registered"],
  ["unowned", "Sender address rejected"],
  ["barred", "554 5.7.1 Access denied"],
])("if the mail server refuses %s@, mail goes from the shared address", async (mailbox, reply) => {
  const acme = await claim(mailbox);
  acme.publish();
  await acme.check();
  const { id, from } = await acme.send();
  expect(from).toBe(SHARED);
  await settled(id, { status: "sent", cause: expect.stringContaining(reply), cure: null });
});

test("an unknown recipient is not tried from the shared address too", async () => {
  const { owner, slug, publish, check, address } = await claim();
  publish();
  await check();
  const to = "nobody@example.com";
  const { id } = await sendEmail(owner, slug, { to, subject: "Hello", text: "Hello" });
  await settled(id, { status: "failed", from: address });
  expect(recipients.filter((recipient) => recipient === to)).toHaveLength(1);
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
