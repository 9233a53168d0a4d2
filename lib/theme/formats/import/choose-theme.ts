import { groupBy } from "@/lib/theme/record";
import { RANK } from "./brand-names";
import { unclearBrand } from "./candidates";
import { type Entry, toKey } from "./entry";
import { type Claim, findBrand, type Finding } from "./find-brand";
import { looksDark, type Modes, splitModes } from "./modes";
import { readSolidColor } from "./read-color";

export interface ChosenTheme extends Modes {
  /** The brand colour. */
  hex: string;
  /** Where the file gives it; absent for a colour that the user brought. */
  entry?: Entry;
  prefix: string[];
}

/** The root of a file, or one of its named themes. */
interface Theme extends Finding {
  entries: Entry[];
  isDark: boolean;
}

function readTheme(entries: Entry[]): Theme {
  const usual = findBrand(entries.filter(({ mode }) => mode !== "dark"));
  const inDark = findBrand(entries.filter(({ mode }) => mode === "dark"));
  // Primitives that both modes share are a better source than a colour lightened for the dark.
  if (usual.rank > RANK.brandHue && inDark.rank < usual.rank)
    return { ...inDark, entries, isDark: true };
  const [best] = usual.claims;
  const light = [
    ...entries.filter(({ mode }) => mode === "light"),
    ...entries.filter(({ mode }) => !mode),
  ];
  return { ...usual, entries, isDark: best !== undefined && looksDark(light, best.prefix) };
}

/** The root, if it names a brand colour. Otherwise the named themes that do, light ones first. */
function contenders(root: Theme, named: Theme[]): Theme[] {
  const rank = Math.min(...named.map((theme) => theme.rank));
  if (root.rank <= Math.max(rank, RANK.brandScale)) return [root];
  const best = named.filter((theme) => theme.rank === rank);
  return best.some(({ isDark }) => !isDark) ? best.filter(({ isDark }) => !isDark) : best;
}

/** A file with two themes, one light and one dark, means them as the two modes. */
function otherMode(theme: Theme, themes: Theme[]): Entry[] {
  const [other, ...more] = themes.filter((rival) => rival !== theme && rival.rank <= theme.rank);
  if (!other || more.length > 0) return [];
  const prefix = other.claims[0]?.prefix ?? [];
  const mode = theme.isDark ? "light" : "dark";
  const entries = splitModes(other.entries, prefix)[mode];
  // `.navbar-dark { --primary }` is a component, since it has no page.
  if (mode === "dark" && !looksDark(entries, prefix)) return [];
  return entries.map((entry) => ({ ...entry, mode }));
}

function assemble(
  theme: Theme,
  root: Theme,
  themes: Theme[],
  claim: Claim | undefined,
): Modes & { prefix: string[] } {
  const prefix = (claim ?? theme.claims[0])?.prefix ?? [];
  const entries = [
    ...theme.entries,
    ...otherMode(theme, themes),
    ...(theme === root ? [] : root.entries),
  ];
  return { ...splitModes(entries, prefix), prefix };
}

/** The colour that a dark theme's brand has in light mode, where the file gives it. */
function inLightMode({ light, dark }: Modes, claim: Claim): Pick<ChosenTheme, "hex" | "entry"> {
  if (light.includes(claim.entry)) return claim;
  const key = toKey(claim.entry.name);
  const twin = light.find(({ name }) => name && key && toKey(name) === key);
  // Material keeps the light scheme's primary in the dark one.
  const inverse = dark.find(({ name }) => toKey(name) === `${claim.prefix.join("")}inverseprimary`);
  const hex = readSolidColor((twin ?? inverse)?.value ?? "");
  return { entry: claim.entry, hex: hex ?? claim.hex };
}

/**
 * Settles which of a file's themes to import, and its brand colour. `choice` is the user's answer
 * where the file leaves a doubt, and brings along the theme that it belongs to.
 */
export function chooseTheme(entries: Entry[], choice: string | undefined): ChosenTheme {
  const root = readTheme(entries.filter(({ theme }) => !theme));
  const named = groupBy(
    entries.filter(({ theme }) => theme),
    ({ theme = "" }) => theme,
  )
    .map(readTheme)
    .filter(({ claims }) => claims.length > 0);
  const themes = [root, ...named];
  const likely = contenders(root, named);
  const [first = root] = likely;

  if (choice) {
    const isChosen = ({ hex }: Claim): boolean => hex === choice;
    const theme = [...likely, ...themes].find(({ claims }) => claims.some(isChosen)) ?? first;
    const claim = theme.claims.find(isChosen);
    const entry =
      claim?.entry ?? theme.entries.find(({ value }) => readSolidColor(value) === choice);
    return { ...assemble(theme, root, themes, claim), hex: choice, entry };
  }
  const { brand } = first;
  if (!brand || likely.some((theme) => theme.brand?.hex !== brand.hex)) {
    const leading =
      likely.length > 1 ? likely.flatMap(({ claims }) => claims.slice(0, 1)) : first.claims;
    throw unclearBrand(leading, entries);
  }
  const modes = assemble(first, root, themes, brand);
  const { hex, entry } = inLightMode(modes, brand);
  const isOnlyDark = first.isDark && hex === brand.hex && !modes.light.some(({ mode }) => mode);
  return { ...modes, hex, entry, startsDark: modes.startsDark || isOnlyDark };
}
