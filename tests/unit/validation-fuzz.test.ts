import fc from "fast-check";
import { expect, test } from "vitest";
import { readCookie } from "@/lib/routing/cookies";
import { locate } from "@/lib/routing/locate";
import { signInSchema } from "@/lib/schemas/accounts";
import { memberInvitations } from "@/lib/schemas/members";
import { readSettings, SETTING_NAMES } from "@/lib/server/infra/settings";
import { decodeText } from "@/lib/validation/decode-text";
import { isAppError, parseInput } from "@/lib/validation/errors";
import { anyLink, webLink } from "@/lib/validation/links";
import { emailAddress, line } from "@/lib/validation/text";

const PIECES = [
  ...["https:", "http:", "javascript:", "mailto:", "example.com", "portal", "t", "acme", "80"],
  ...[
    "/",
    "//",
    "\\",
    ".",
    "..",
    ":",
    "@",
    "?",
    "#",
    "%",
    "%2f",
    "%00",
    "<",
    ">",
    '"',
    ";",
    ",",
    "=",
  ],
  ...[" ", "\t", "\r\n", "\0", "\ud800", "\u202e", "é", "[", "]"],
];
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((parts) => parts.join(""));

function holds(arbitrary, check) {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: 1, numRuns: 3000 },
  );
}

/** The result, or undefined for a refusal. Any other error fails the test. */
function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (!isAppError(error)) throw error;
  }
}

test("an accepted link has a safe scheme, stays home if it is a path, and reads back the same", () => {
  holds(fc.tuple(fc.constantFrom(anyLink, webLink), texts), ([schema, text]) => {
    const link = schema.safeParse(text).data;
    if (!link) return;
    const { protocol, host } = new URL(link, "https://home.example");
    expect(["https:", "http:", "mailto:", "tel:"]).toContain(protocol);
    if (/^[/#]/.test(link)) expect(host).toBe("home.example");
    expect(schema.parse(link)).toBe(link);
  });
});

test("accepted text and addresses fit in a header and in the database", () => {
  holds(texts, (text) => {
    expect(line(200).parse(text)).not.toMatch(/[\p{Cc}\p{Cs}]/u);
    const addresses = memberInvitations.safeParse({ emails: text }).data?.emails ?? [];
    for (const address of addresses.concat(emailAddress.safeParse(text).data ?? [])) {
      expect(address).toMatch(/^[^\s@<>,;"]+@[a-z\d.-]+$/);
    }
  });
});

test("no path reaches the internal tree, and no other cookie hides the mode", () => {
  const rules = {
    studio: "localhost",
    partnerDomain: "localhost",
    pathPrefix: "/t",
    skipPaths: [],
  };
  holds(texts, (text) => {
    const url = new URL(`http://localhost/${text}`);
    if (locate("localhost", url, new Headers(), rules) === "app") {
      expect(decodeURIComponent(url.pathname)).not.toMatch(/^\/+portal(\/|$)/);
    }
    expect(readCookie(`${text}; mode=dark`, "mode")).toBe("dark");
  });
});

test("any bytes are text or a refusal, and UTF-8 is itself", () => {
  holds(fc.uint8Array(), (bytes) => unlessRefused(() => decodeText(bytes, "It")));
  holds(fc.string({ unit: "grapheme" }), (text) => {
    expect(decodeText(Buffer.from(`{}${text}`), "It")).toBe(`{}${text}`);
  });
});

test("any setting is read or refused", () => {
  holds(fc.tuple(fc.constantFrom(...SETTING_NAMES), texts), ([name, text]) =>
    unlessRefused(() => readSettings({ [name]: text })),
  );
});

test("a pile of accents, which is slow to normalise, is cut short or refused unread", () => {
  const pile = (count) => `x${"\u0301\u0316".repeat(count)}`;
  expect(line(80).parse(pile(200))).toHaveLength(31);
  expect(() => parseInput(signInSchema, { email: pile(500_000), password: pile(500_000) })).toThrow(
    /^email: Use at most 254 characters. password: Use at most 256 characters.$/,
  );
});
