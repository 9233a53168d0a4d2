import fc from "fast-check";
import { expect, test } from "vitest";
import { sendingAddressSchema } from "@/lib/schemas/email";
import { allows, dkimProblem, spfValue } from "@/lib/server/email/sending-domain/records";
import { transportUrl } from "@/lib/server/infra/mailer";

test.each([
  [["v=DKIM1; k=rsa; p=AbC+/="], null],
  [["v=DKIM1;p=AbC +/= ;t=s"], null],
  [[], /not found/],
  [["v=DKIM1; p=AbC"], /cut short/],
  [['v=DKIM1; p=AbC" "+/='], /quotation marks/],
  [["v=DKIM1; p=AbC+/=", "v=DKIM1; p=old"], /several/],
])("DKIM records %j", (records, problem) => {
  expect(dkimProblem(records, "AbC+/=")).toEqual(problem && expect.stringMatching(problem));
});

test.each([
  ["v=spf1 include:relay.example ~all", true],
  ["V=SPF1 mx +Include:Relay.Example. -all", true],
  ["v=spf1 include:relay.example.net ~all", false],
  ["v=spf1 -include:relay.example ~all", false],
  ["v=spf1 -ALL include:relay.example", false],
])("the SPF record %j has our include: %s", (record, isIncluded) => {
  expect(allows(record, "relay.example")).toBe(isIncluded);
});

test("the SPF record that we suggest passes our check, and keeps every term that was there", () => {
  const terms = [
    "mx",
    "a",
    "ip4:192.0.2.0/24",
    "include:other.example",
    "include:relay.example",
    "-all",
  ];
  const merges = fc.property(fc.shuffledSubarray(terms), (kept) => {
    const value = spfValue(["v=spf1", ...kept].join(" "), "relay.example");
    expect(allows(value, "relay.example")).toBe(true);
    expect(value.endsWith(kept.join(" "))).toBe(true);
  });
  fc.assert(merges, { seed: 6 });
});

test.each([
  [" Hello@Acme.COM ", "hello@acme.com"],
  ["Acme <no.reply+x@mail.acme.com>", "no.reply+x@mail.acme.com"],
  ["mailto:post@müller.de", "post@xn--mller-kva.de"],
  ["acme.com", undefined],
  ["a@b@acme.com", undefined],
  ["a,b@acme.com", undefined],
  ["a@co.uk", undefined],
  ["a@192.0.2.1", undefined],
])("the sending address %j", (address, read) => {
  expect(sendingAddressSchema.safeParse({ address }).data?.address).toBe(read);
});

test.each([
  ["smtp://user:secret@smtp.example.com:587", "true"],
  ["smtp://user:secret@smtp.example.com?requireTLS=false", "false"],
  ["smtp://user:secret@127.0.0.1:1025", "false"],
  ["smtp://relay.example.com", "false"],
])("a password crosses a network only encrypted: %s", (url, requireTLS) => {
  expect(new URL(transportUrl(url)).searchParams.get("requireTLS")).toBe(requireTLS);
});
