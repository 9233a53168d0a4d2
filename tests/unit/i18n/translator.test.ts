import fc from "fast-check";
import { expect, test } from "vitest";
import { directionOf, isolateNames } from "@/lib/i18n/direction";
import { hyphenate } from "@/lib/i18n/hyphenate";
import { languageAttributes } from "@/lib/i18n/language";
import { nearestCatalog, translator } from "@/lib/i18n/translator";
import { compileWording } from "@/lib/i18n/wording";
import { documentSchema, parseDocument, withDefaults } from "@/lib/theme/document";

const speak = (document) => translator({ settings: withDefaults(parseDocument(document)) });
const brand = { name: "Acme" };

test.each([
  ["de_at", "de-AT", "ltr", "de"],
  [" PT-br ", "pt-BR", "ltr", "pt"],
  ["zh", "zh", "ltr", "zh-Hans"],
  ["zh-CN", "zh-CN", "ltr", "zh-Hans"],
  ["zh-TW", "zh-TW", "ltr", undefined],
  ["iw", "he", "rtl", "he"],
  ["ar-EG-u-nu-latn", "ar-EG-u-nu-latn", "rtl", "ar"],
  ["fa", "fa", "rtl", undefined],
  ["az-Arab", "az-Arab", "rtl", undefined],
  ["th", "th", "ltr", undefined],
])("%j is the language %s, runs %s and reads the catalogue %s", (typed, lang, dir, catalog) => {
  const language = parseDocument({ language: typed }).language!;
  expect(languageAttributes(language)).toEqual({ lang, dir });
  expect(nearestCatalog(language)).toBe(catalog);
});

test.each(["German", "", "de-", 'en"><b', "x-private"])("%j is no language", (language) => {
  expect(() => parseDocument({ language })).toThrow(/^language: Enter a language code/);
});

test("a document that names no language is English, and is stored as it was", () => {
  expect(parseDocument({})).toEqual({ formatVersion: 1 });
  expect(speak({ brand })("welcome")).toBe("Welcome to Acme");
});

test.each([
  ["en", 1, "1 minute"],
  ["en", 120, "2 hours"],
  ["de-AT", 7 * 1440, "7 Tage"],
  ["pl", 22, "22 minuty"],
  ["pl", 12, "12 minut"],
  ["ar", 120, "ساعتين"],
  ["ar-EG", 7 * 1440, "٧ أيام"],
  ["ja", 30, "30分"],
  // Thai has one plural form, which must not be applied to the English that stands in for it.
  ["th", 60, "1 hour"],
])("in %s, %i minutes are %s", (language, minutes, text) => {
  expect(speak({ language }).duration(minutes)).toBe(text);
});

test.each([
  ["Bienvenue chez l'{name}", "Bienvenue chez l'Acme"],
  ["{name}'e hoş geldiniz", "Acme'e hoş geldiniz"],
  ["It''s '{'{name}'}'", "It's {Acme}"],
  ["<b>{ name }</b> & co", "<b>Acme</b> & co"],
  ["  ", "Welcome to Acme"],
])("the rewording %j reads %j", (welcome, text) => {
  expect(speak({ brand, wording: { welcome } })("welcome")).toBe(text);
});

test("a partner's plurals follow its own language, catalogue or not", () => {
  const days = "{count, plural, one {# день} few {# дня} many {# дней} other {# дня}}";
  const t = speak({ language: "ru", wording: { days } });
  expect([21, 3, 7].map((count) => t("days", { count }))).toEqual(["21 день", "3 дня", "7 дней"]);
});

test.each([
  ["welcome", "Hi {user}", "There is no {user}. This text takes {name}."],
  ["welcome", "Hi {email}", "There is no {email}."],
  ["welcome", "Hi {name", "Braces go in pairs"],
  ["welcome", "{name, select, other {x}}", "Write {name} alone"],
  ["welcome", "{name}".repeat(11), "at most 10 placeholders"],
  ["welcome", "x".repeat(121), "at most 120 characters"],
  ["signInText", "{".repeat(1_000_000), "at most 500 characters"],
  ["days", "{count, number, ::.000000000}", "Write {count} alone"],
  ["days", "{count, plural, one {#}}", "needs the form “other”"],
  ["days", "{count, plural, single {#} other {#}}", "“single” is no plural form"],
  ["days", "{count, plural, other {{count, plural, other {#}}}}", "Write {count} alone"],
  ["days", "{count, plural, other {{who}}}", "There is no {who}"],
  ["greeting", "Hi", "There is no such field"],
])("a faulty %s is refused at its field (%#)", (key, text, message) => {
  const issues = [{ path: `wording.${key}`, message: expect.stringContaining(message) }];
  expect(() => parseDocument({ wording: { [key]: text } })).toThrow(
    expect.objectContaining({ issues }),
  );
});

test("whatever is accepted can be formatted, and reads the same once stored", () => {
  const parts = fc.constantFrom(
    ..."{ } ' # < > , a {name} {count} {count,plural,other{ }} =1{".split(" "),
  );
  fc.assert(
    fc.property(fc.array(parts, { maxLength: 8 }), (typed) => {
      const { data } = documentSchema.safeParse({ wording: { nameTooLong: typed.join("") } });
      fc.pre(data !== undefined);
      const compiledWording = JSON.parse(JSON.stringify(compileWording(data!.wording)));
      const stored = translator({ settings: withDefaults(data!), compiledWording });
      expect(stored("nameTooLong", { count: 2 })).toBe(speak(data)("nameTooLong", { count: 2 }));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a long German word says where it may break, and no other word does", () => {
  const shown = (language) =>
    hyphenate("Unsere Datenschutzerklärung", language).replaceAll("\u00ad", "-");
  expect(shown("de-CH")).toBe("Unsere Daten-schutz-er-klä-rung");
  expect(shown("en")).toBe("Unsere Datenschutzerklärung");
});

test("a name that runs against its sentence is isolated, and no other is", () => {
  const welcome = (language, name) => speak({ language, brand: { name } })("welcome");
  expect(welcome("en", "نخلة")).toBe("Welcome to \u2068نخلة\u2069");
  expect(welcome("ar", "Yes!")).toBe("مرحبًا بك في \u2068Yes!\u2069");
  expect(welcome("ar", "نخلة")).toBe("مرحبًا بك في نخلة");
  expect(directionOf(welcome("ja", "نخلة"))).toBe("ltr");
  expect(isolateNames("Renamed تمور نخلة: 3 fields")).toBe(
    "Renamed \u2068تمور نخلة\u2069: 3 fields",
  );
});
