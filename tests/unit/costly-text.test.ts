import { expect, onTestFinished, test, vi } from "vitest";
import { domainName } from "@/lib/schemas/domains";
import { memberInvitations } from "@/lib/schemas/members";
import { parseDocument, withDefaults } from "@/lib/theme/document";
import { mergePatch } from "@/lib/theme/document/merge-patch";
import { webLink } from "@/lib/validation/links";

const letters = (count) =>
  Array.from({ length: count }, (_, at) => String.fromCharCode(0x4e00 + at)).join("");

test.each([
  `${letters(1900)}.com`,
  `https://${letters(8000)}.com/a`,
  `https:\\\\${letters(300)}.com`,
  `${encodeURI(letters(200))}.com`,
])("overlong host %# is refused before it is written in punycode", (text) => {
  const canParse = vi.spyOn(URL, "canParse");
  onTestFinished(() => canParse.mockRestore());
  expect(webLink.safeParse(text).success).toBe(false);
  expect(domainName.safeParse(text).success).toBe(false);
  expect(canParse.mock.calls.filter(([url]) => String(url).length > 300)).toEqual([]);
});

test("a link that is accepted can be read again, however much encoding adds", () => {
  const linkTo = (count) => parseDocument({ links: { website: `例え.jp/${letters(count)}` } });
  expect(withDefaults(linkTo(200)).links.website).toMatch(/^https:\/\/xn--r8jz45g\.jp\/%E4/);
  expect(() => linkTo(300)).toThrow(/Once encoded, this address is over 2,000/);
});

test.each([
  [`@${".".repeat(29_000)}a`, /is not an email address/],
  ["a@b.co ".repeat(4000), /at most 100 people/],
])("list of invitations %# is refused with its reason", (emails, message) => {
  expect(memberInvitations.safeParse({ emails }).error?.issues[0]?.message).toMatch(message);
});

test("a patch is refused once it has more fields than any theme, at whatever depth", () => {
  const fields = (value) => Object.fromEntries(Array.from({ length: 40 }, (_, at) => [at, value]));
  expect(mergePatch({}, fields(1))).toEqual(fields(1));
  expect(() => mergePatch({}, fields(fields(1)))).toThrow(/over 1,000 fields/);
});
