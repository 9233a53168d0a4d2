import fc from "fast-check";
import { expect, test } from "vitest";
import { LABEL, partnerSlug, slugify } from "@/lib/routing/slug";

test.each(["www", "API", "admin", "mail", "xn--caf", "-a", "a-", "a.b", "a b", "", "a".repeat(64)])(
  "%j is refused",
  (slug) => expect(partnerSlug.safeParse(slug).success).toBe(false),
);

test("a slug is read in any case, with stray spaces", () => {
  expect(partnerSlug.parse(" Acme-2 ")).toBe("acme-2");
});

test("a name suggests a label, or nothing", () => {
  expect(slugify("Café Señor & Söhne’s")).toBe("cafe-senor-sohnes");
  const names = fc.string({ unit: "grapheme", maxLength: 90 });
  fc.assert(
    fc.property(names, (name) => slugify(name) === "" || LABEL.test(slugify(name))),
    { seed: 1 },
  );
});
