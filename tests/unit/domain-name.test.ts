import fc from "fast-check";
import { expect, test } from "vitest";
import { normalizeHost } from "@/lib/routing/host";
import { domainName } from "@/lib/schemas/domains";

test.each([
  ["portal.example.com", "portal.example.com"],
  ["  HTTPS://Portal.Example.COM:8443/a/b?c=d#e \n", "portal.example.com"],
  ["//example.co.uk/", "example.co.uk"],
  ["example.com.", "example.com"],
  ["example.com/@acme?q=*", "example.com"],
  ["MÜLLER.de", "xn--mller-kva.de"],
  ["mu\u0308ller.de", "xn--mller-kva.de"],
  ["straße.de", "xn--strae-oqa.de"],
  ["xn--mller-kva.de", "xn--mller-kva.de"],
  ["ｅｘａｍｐｌｅ。com", "example.com"],
  ["exam\u200bple.com", "example.com"],
  ["acme.github.io", "acme.github.io"],
])("%j is read as %s", (typed, hostname) => {
  expect(domainName.parse(typed)).toBe(hostname);
});

test.each([
  [/^Enter a domain, such/, ["", "acme", "com", "localhost", "a..com", "-a.com", "a_b.com"]],
  [/^Enter a domain, such/, ["a b.com", "a.com, b.com", "ftp://a.com", `${"a".repeat(64)}.com`]],
  [/not an IP address/, ["192.0.2.1", "https://192.0.2.1:8443/", "[2001:db8::1]", "0xc0000201"]],
  [/^Many owners share/, ["co.uk", "github.io"]],
  [/^Wildcards/, ["*.example.com", "https://*.example.com"]],
  [/follows the @/, ["ann@example.com", "https://user:secret@example.com"]],
  [/at most 200 /, [`${"abcdefghi.".repeat(20)}com`]],
  [/at most 2,000 /, ["a".repeat(1_000_000)]],
])("a refusal says %s", (message, inputs) => {
  for (const typed of inputs) {
    expect(domainName.safeParse(typed).error?.issues[0]?.message, typed.slice(0, 40)).toMatch(
      message,
    );
  }
});

test("whatever is accepted is stable, and is what routing makes of that Host", () => {
  const noise = fc.string({ unit: "grapheme", maxLength: 4 });
  const typed = fc.tuple(noise, fc.oneof(fc.domain(), fc.webUrl(), noise), noise);
  fc.assert(
    fc.property(typed, (parts) => {
      const hostname = domainName.safeParse(parts.join("")).data;
      if (!hostname) return;
      expect(domainName.parse(hostname)).toBe(hostname);
      expect(normalizeHost(hostname)).toBe(hostname);
    }),
    { seed: 4, numRuns: 3000 },
  );
});
