import { NEUTRAL_CHROMA, toOklch } from "@/lib/color/oklch";
import { groupBy } from "@/lib/theme/record";
import { type BrandName, RANK, readBrandName } from "./brand-names";
import { type Entry, toKey, wordsOf } from "./entry";
import { readColor, readSolidColor } from "./read-color";
import { isList, mainShade } from "./scale-step";

/** A colour whose name suggests that it is the brand's. */
export interface Claim extends BrandName {
  entry: Entry;
  hex: string;
}

export interface Finding {
  /** Of the best claim; infinite without one. */
  rank: number;
  /** Absent where the file leaves a doubt. */
  brand?: Claim;
  /** Likeliest first. */
  claims: Claim[];
}

/** What a prefix that few names share costs: `--swiper-primary` yields to `--primary-500`. */
const STRAY_PREFIX = 3.5;

export function isVivid(hex: string, chroma = NEUTRAL_CHROMA): boolean {
  const { l, c } = toOklch(hex);
  return c >= chroma && (l < 0.88 || c >= 0.12);
}

/** The words that many of a file's colours have in their names. */
function commonWords(entries: Entry[]): Set<string> {
  const colors = entries.filter(({ value }) => readColor(value));
  const words = colors.flatMap(({ name }) => [...new Set(wordsOf(name))]);
  const uses = groupBy(words, (word) => word);
  const least = colors.length <= 2 ? 1 : Math.max(2, colors.length / 5);
  return new Set(uses.filter(({ length }) => length >= least).flat());
}

/** A plain `primary` may be any colour. A vaguer name counts only on one that looks like a brand's. */
function isCredible({ rank, hex }: Claim): boolean {
  if (rank <= RANK.brandScale) return true;
  return rank >= RANK.primaryGround ? isVivid(hex, 0.09) : isVivid(hex);
}

/** One claim for each scale. Where it has no usual step, each of its shades is a doubtful one. */
function fromScales(claims: Claim[], fills: Claim[]): Claim[] {
  const shades = claims.flatMap(({ step, ...claim }) =>
    step === undefined ? [] : { ...claim, step },
  );
  return groupBy(shades, ({ entry }) => entry.name.replace(/\d+\D*$/, "")).flatMap((scale) => {
    const inUse = fills.map((fill) => scale.find(({ hex }) => hex === fill.hex)).find(Boolean);
    const marked = scale.find(({ entry }) => /\d\W+(main|base|default)\W*$/i.test(entry.name));
    const main = marked ?? inUse ?? mainShade(scale);
    // `brand-1` beside `brand-2` is one of a family's colours, and no likelier than an `accent`.
    if (main?.rank === RANK.brandScale && isList(scale)) return { ...main, rank: RANK.accent };
    return (
      main ??
      scale.filter(({ hex }) => isVivid(hex)).map((shade) => ({ ...shade, isCertain: false }))
    );
  });
}

/** Negative where `a` is the likelier. */
function compare(a: Claim, b: Claim): number {
  return a.rank - b.rank || a.prefix.length - b.prefix.length;
}

/** Of two spellings of one name, one that is set for this mode counts, and then the shorter. */
function compareSpellings({ entry: a }: Claim, { entry: b }: Claim): number {
  return Number(!a.mode) - Number(!b.mode) || wordsOf(a.name).length - wordsOf(b.name).length;
}

function claimsOf(entries: Entry[]): Claim[] {
  const named = entries.flatMap((entry): Claim[] => {
    const name = readBrandName(entry.name);
    const isPlain = name?.rank === RANK.primary && name.prefix.length === 0;
    const hex = name && (isPlain ? readColor : readSolidColor)(entry.value);
    return hex ? [{ ...name, entry, hex }] : [];
  });
  const common = named.some(({ prefix }) => prefix.length > 0) ? commonWords(entries) : new Set();
  const claims = named.map((claim) =>
    claim.prefix.every((word) => common.has(word))
      ? claim
      : { ...claim, rank: claim.rank + STRAY_PREFIX },
  );
  const single = claims
    .filter((claim) => claim.step === undefined && isCredible(claim))
    .sort(compare);
  const fills = single.filter(({ isFill }) => isFill);
  return [...single, ...fromScales(claims, fills).filter(isCredible)].sort(
    (a, b) => compare(a, b) || compareSpellings(a, b),
  );
}

/** An entry that names the brand colour, but by a value from another file or one that takes code. */
export function unreadBrand(entries: Entry[]): Entry | undefined {
  return entries.find(
    ({ name, value }) => value === "" && (readBrandName(name)?.rank ?? Infinity) <= RANK.brandFill,
  );
}

function isDisputed(best: Claim, claims: Claim[], entries: Entry[]): boolean {
  const isRival = (claim: Claim): boolean =>
    claim.hex !== best.hex &&
    compare(best, claim) === 0 &&
    (compareSpellings(best, claim) === 0 ||
      claim.prefix.join() !== best.prefix.join() ||
      best.rank > RANK.brandScale);
  if (!best.isCertain || claims.some(isRival)) return true;

  if (best.rank > RANK.primaryFill && unreadBrand(entries)) return true;

  // A grey `primary` beside a vivid `brand` may be the text, unless it has a label of its own.
  const hasLabel = entries.some(({ name }) =>
    /^(primary(foreground|content)|(text)?onprimary)$/.test(toKey(name)),
  );
  const isOutshone = claims.some(({ rank, hex }) => rank <= RANK.brandHue && isVivid(hex));
  return toOklch(best.hex).c < NEUTRAL_CHROMA && isOutshone && !hasLabel;
}

/** The brand colour among one mode's entries. */
export function findBrand(entries: Entry[]): Finding {
  const claims = claimsOf(entries);
  const [best] = claims;
  const brand = best && !isDisputed(best, claims, entries) ? best : undefined;
  return { rank: best?.rank ?? Infinity, brand, claims };
}
