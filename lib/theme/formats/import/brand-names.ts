import { isFiling, wordSet, wordsOf } from "./entry";
import { isColorName } from "./read-color";

/** How surely a name means the brand colour. The lowest in a file wins. */
export const RANK = {
  primary: 0,
  brand: 1,
  primaryScale: 2,
  brandScale: 3,
  /** `seed`, `main-color`, `accent.primary`. */
  synonym: 4,
  /** `background.brand`. */
  brandFill: 5,
  /** `button.primary.background`. */
  primaryFill: 6,
  /** `primary-blue`. */
  primaryHue: 7,
  brandHue: 8,
  accent: 9,
  /** `background.primary`, which is the page unless it is vivid. */
  primaryGround: 10,
  /** `background.accent`, `interactive`. */
  accentFill: 11,
};

/** What a name says of its colour. */
export interface BrandName {
  rank: number;
  /** The words before the telling one that mean nothing to us, such as `bs` or a company's name. */
  prefix: string[];
  /** Its place in a scale. */
  step?: number;
  /** Whether it names something that is painted in the colour, such as a button. */
  isFill?: boolean;
  /** False for `brand-ocean`, which may as well be a shade as the colour itself. */
  isCertain: boolean;
}

const PRIMARY = /^(primaries|prim[aá]ri[ao]|primaire|prim(ä|ae)r|primair|principale?)$/;

/** Words that leave a colour as it is: its notation, or its state at rest. */
const PLAIN = wordSet(`
  rgb hsl oklch hex raw channel channels filled solid rest normal enabled idle regular original
  pure medium mid key component components`);
const CONTROLS = wordSet("button btn action actions interactive interaction cta highlight");
const GROUNDS = wordSet("bg background backgrounds surface surfaces fill bold emphasis");

/** Words that make it another colour: a shade, a state, an ink, a status or one component's. */
const OTHER = wordSet(`
  on text txt fg foreground content font typography label ink heading title icon icons border
  borders stroke outline line divider ring focus shadow overlay gradient link inverse inverted
  invert contrast hover hovered active pressed selected disabled visited light lighter lightest dark
  darker darkest subtle muted soft weak strong tint shade container variant fixed dim alpha a
  opacity transparent secondary tertiary neutral gray grey error danger destructive warning success
  info positive negative critical status chart sidebar badge alert tag card input table nav navbar
  header footer menu tooltip code syntax social facebook twitter google`);

export function isOtherColor(word: string): boolean {
  return OTHER.has(word);
}

function rankOf(anchor: string, around: string[], isScale: boolean, isNamed: boolean): number {
  const has = (set: Set<string>): boolean => around.some((word) => set.has(word));
  const isFill = has(CONTROLS) || has(GROUNDS);
  if (anchor === "accent") {
    // Primer has a green primary button and a blue accent, and either may be called its brand.
    if (around.includes("emphasis")) return RANK.primaryFill;
    return isFill || isNamed ? RANK.accentFill : RANK.accent;
  }
  if (anchor === "brand") {
    if (isNamed) return RANK.brandHue;
    return isFill ? RANK.brandFill : isScale ? RANK.brandScale : RANK.brand;
  }
  if (anchor !== "primary") return RANK.accentFill;
  if (isNamed) return RANK.primaryHue;
  if (has(CONTROLS)) return RANK.primaryFill;
  if (isFill) return around.includes("brand") ? RANK.brandFill : RANK.primaryGround;
  if (around.includes("accent")) return RANK.synonym;
  return isScale ? RANK.primaryScale : RANK.primary;
}

/** `--md-source`, `seed`, `$main-color` and `--theme-color`. */
function synonym(all: string[], words: string[]): BrandName | undefined {
  const isSeed = /^(seed|source)$/.test(words.at(-1) ?? "");
  const isMain = /\b((main|theme) colou?r|colou?rs? main)$/.test(all.join(" "));
  const prefix = isSeed ? words.slice(0, -1) : words;
  if ((!isSeed && !isMain) || prefix.some((word) => GROUNDS.has(word))) return undefined;
  return { rank: RANK.synonym, prefix, isCertain: true };
}

/** Undefined for a name that does not suggest the brand colour. */
export function readBrandName(name: string): BrandName | undefined {
  const all = wordsOf(name).map((word) => (PRIMARY.test(word) ? "primary" : word));
  const words = all.filter(
    (word, index) => word === "brand" || !(isFiling(word, index) || PLAIN.has(word)),
  );
  // Where `bg-accent` is a wash, `bg-accent-strong` is the colour itself.
  const isStrongFill = words.at(-1) === "strong" && words.some((word) => GROUNDS.has(word));
  if (isStrongFill) words.pop();
  if (words.some(isOtherColor)) return undefined;
  const anchor = ["primary", "accent", "brand", "interactive", "action", "cta"].find((word) =>
    words.includes(word),
  );
  if (!anchor) return synonym(all, words);

  const step = /^\d+$/.test(words.at(-1) ?? "") ? Number(words.pop()) : undefined;
  const isUnknown = (word: string): boolean =>
    !CONTROLS.has(word) && !GROUNDS.has(word) && !["primary", "brand", "accent"].includes(word);
  const at = words.lastIndexOf(anchor);
  const after = words.slice(at + 1).filter(isUnknown);
  if (after.some((word) => /^\d/.test(word))) return undefined;
  const around = words.filter((word) => word !== anchor);
  return {
    rank: rankOf(anchor, around, step !== undefined, after.length > 0) + (isStrongFill ? 0.5 : 0),
    prefix: words.slice(0, at).filter(isUnknown),
    step,
    isFill: anchor !== "accent" && around.some((word) => CONTROLS.has(word) || GROUNDS.has(word)),
    isCertain: after.every(isColorName),
  };
}
