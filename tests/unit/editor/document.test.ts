import fc from "fast-check";
import { expect, test } from "vitest";
import { readForm, toFormValues } from "@/components/studio/editor/state/form-values";
import { EditHistory } from "@/components/studio/editor/state/history";
import { auditTheme } from "@/lib/theme/audit";
import { parseDocument, type ThemeDocument, withDefaults } from "@/lib/theme/document";
import { adoptLogo, followLogo } from "@/lib/theme/document/adopt-logo";
import { changedFields, combine, valueAt, withFields } from "@/lib/theme/document/edit";
import { FIELDS } from "@/lib/theme/document/field-list";
import { labelOf } from "@/lib/theme/document/labels";
import { findFont } from "@/lib/theme/fonts";
import { looksFor, wearsLook, withLook } from "@/lib/theme/looks";
import { resolveTheme } from "@/lib/theme/resolve";

const SEED = { seed: 5 };
const hex = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, "0")}`);
const entry = fc.oneof(
  ...FIELDS.flatMap((field): fc.Arbitrary<[string, unknown]>[] => {
    const at = fc.constant(field.path);
    if (field.kind === "color") return [fc.tuple(at, hex)];
    if (field.kind === "choice") return [fc.tuple(at, fc.constantFrom(...field.options))];
    if (field.kind !== "size") return [];
    return [fc.tuple(at, fc.integer({ min: field.least, max: field.most }))];
  }),
);
const changes = fc.array(entry, { maxLength: 30 }).map((entries) => Object.fromEntries(entries));
const documents = changes.map((values) => withFields({}, values));
const picture = (digit: string) => `${digit.repeat(32)}-10x10.png`;

test("every field has a name of its own", () => {
  const labels = FIELDS.map(({ path }) => labelOf(path));
  expect(new Set(labels.filter(Boolean)).size).toBe(FIELDS.length);
});

test("a document passes through the form unchanged", () => {
  fc.assert(
    fc.property(documents, (document) => {
      expect(readForm(toFormValues(document), {})).toEqual(document);
    }),
    SEED,
  );
});

test("a field that cannot be read keeps its last value, and the others are read", () => {
  const typed = { seeds: { primary: "blurple", accent: "Gold" }, links: { social: ["no link"] } };
  expect(readForm(typed, { seeds: { primary: "#112233" } })).toEqual({
    seeds: { primary: "#112233", accent: "#ffd700" },
  });
});

test("combining two edits loses neither, and mine has any field that both changed", () => {
  fc.assert(
    fc.property(documents, changes, changes, (base, myChanges, theirChanges) => {
      const [mine, theirs] = [withFields(base, myChanges), withFields(base, theirChanges)];
      const [both, changed] = [combine(base, mine, theirs), changedFields(base, mine)];
      for (const { path } of FIELDS) {
        expect(valueAt(both, path)).toBe(valueAt(changed.includes(path) ? mine : theirs, path));
      }
    }),
    SEED,
  );
});

test("edits within half a second of each other are undone together", () => {
  const named = (name: string) => ({ brand: { name } });
  const history = new EditHistory(named("start"));
  history.record(named("a"), 0);
  history.record(named("ab"), 499);
  history.record(named("abc"), 998);
  history.record(named("later"), 1498);
  history.record(named("applied"));
  history.record(named("typed at once"), 1500);
  expect(history.read().past).toEqual(["start", "abc", "later", "applied"].map(named));

  history.undo();
  history.undo();
  history.redo();
  expect(history.read().present).toEqual(named("applied"));
  history.record(named("another way"), 1501);
  expect(history.read().future).toEqual([]);
});

test("a new logo replaces what the old one supplied, and keeps and names the rest", () => {
  const automatic = {
    brand: { logoDark: picture("1"), mark: picture("2") },
    seeds: { primary: "#111111", secondary: "#222222" },
  };
  const document: ThemeDocument = withFields(automatic, {
    "brand.logoDark": picture("3"),
    "brand.banner": picture("4"),
    "seeds.accent": "#333333",
    "overrides.dark.link": "#444444",
  });
  const assets = { logo: picture("a"), logoDark: picture("b"), paletteSource: picture("c") };
  const logo = { assets, seeds: { primary: "#aaaaaa" } };

  expect(adoptLogo(document, logo, automatic)).toEqual({
    kept: ["brand.logoDark", "seeds.accent", "overrides.dark.link"],
    document: {
      brand: { ...assets, logoDark: picture("3"), banner: picture("4") },
      seeds: { primary: "#aaaaaa", accent: "#333333" },
      overrides: { dark: { link: "#444444" } },
    },
  });
  expect(followLogo(document, logo)).toEqual({
    brand: { ...assets, banner: picture("4") },
    seeds: logo.seeds,
  });
});

test("any colour gets three different looks, which keep it and pass the audit", () => {
  fc.assert(
    fc.property(hex, (primary) => {
      const looks = looksFor(primary);
      expect(looks).toHaveLength(3);
      for (const look of looks) {
        const own = { brand: { name: "Acme" }, seeds: { primary } };
        const dressed = parseDocument(withLook({ ...own, layout: { sidebar: "left" } }, look));
        expect(dressed).toMatchObject(own);
        expect(looks.filter((other) => wearsLook(withDefaults(dressed), other))).toEqual([look]);
        expect(findFont(dressed.typography?.heading ?? "Inter")).toBeDefined();
        expect(auditTheme(resolveTheme(dressed)).every(({ passes }) => passes)).toBe(true);
      }
    }),
    { ...SEED, numRuns: 30 },
  );
});
