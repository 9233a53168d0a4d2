import { expect, test } from "vitest";
import { initialOf } from "@/lib/portal/initial";
import { slugify } from "@/lib/routing/slug";
import { anyLink } from "@/lib/validation/links";
import { emailAddress } from "@/lib/validation/text";

test.each([
  ["Sølv & Træ", "solv-trae"],
  ["Łódź Straße", "lodz-strasse"],
  ["Þór Đà Nẵng Œuvre", "thor-da-nang-oeuvre"],
  ["Işık Kırtasiye", "isik-kirtasiye"],
  ["Чайка и Волга", "chayka-i-volga"],
  ["Αθήνα", "athina"],
  ["さくら", ""],
])("the name %s suggests the address %j", (name, slug) => {
  expect(slugify(name)).toBe(slug);
});

test.each([
  ["post@grünhof.example", "post@xn--grnhof-4ya.example"],
  ["Hof <Post@GRÜNHOF.example>", "post@xn--grnhof-4ya.example"],
  ["info@пример.рф", "info@xn--e1afmkfd.xn--p1ai"],
  ["post@grünhof.example/path", undefined],
  ["post@grün hof.example", undefined],
])("mail for %s goes to %s", (typed, address) => {
  expect(emailAddress.safeParse(typed).data).toBe(address);
});

test.each([
  ["tel:+15555550142", "tel:+15555550142"],
  ["Tel: +1 (555) 555-0142", "tel:+15555550142"],
  ["+44 (0)20 7946 0000", "tel:+442079460000"],
  ["tel:0800123456;ext=12", "tel:0800123456;ext=12"],
  ["mailto:help@example.com?subject=Order%2042", "mailto:help@example.com?subject=Order%2042"],
  [
    "help@example.com?subject=Grüße an euch&body=<b>",
    "mailto:help@example.com?subject=Gr%C3%BC%C3%9Fe%20an%20euch&body=%3Cb%3E",
  ],
  ["info@пример.рф", "mailto:info@xn--e1afmkfd.xn--p1ai"],
  ["tel:call-us", undefined],
  ["mailto:?subject=Hi", undefined],
])("the link %s is stored as %s", (typed, link) => {
  expect(anyLink.safeParse(typed).data).toBe(link);
  if (link) expect(anyLink.parse(link)).toBe(link);
});

test.each([
  ["株式会社さくら", "さ"],
  ["㈱山田", "山"],
  ["株式会社", "株"],
  ["شركة النور", "ن"],
  ["ไทยรุ่ง", "ท"],
  ["น้ำใจ", "น"],
  ["école", "É"],
])("the initial of %s is %s", (name, initial) => {
  expect(initialOf(name)).toBe(initial);
});
