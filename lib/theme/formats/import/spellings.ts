import { type Entry, isMode, toKey, wordsOf } from "./entry";

/** daisyUI up to version 4. */
const DAISY_NAMES = new Map(
  Object.entries({
    "--p": "primary",
    "--pc": "primary-content",
    "--s": "secondary",
    "--sc": "secondary-content",
    "--a": "accent",
    "--ac": "accent-content",
    "--b1": "base-100",
    "--b2": "base-200",
    "--bc": "base-content",
    "--su": "success",
    "--wa": "warning",
    "--er": "error",
  }),
);
const DAISY_BASES: Record<string, string> = {
  100: "background",
  200: "background-alt",
  content: "text",
};

function withDaisyNames(entries: Entry[]): Entry[] {
  const has = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
  const isShort = has(/^--p$/) && has(/^--(pc|b1)$/);
  // Where `base` is a whole scale, its step 100 is no page.
  if (!isShort && has(/base-500$/)) return entries;
  return entries.map((entry) => {
    const name = (isShort && DAISY_NAMES.get(entry.name)) || entry.name;
    return {
      ...entry,
      name: name.replace(
        /\bbase-(100|200|content)$/,
        (_all, step: string) => DAISY_BASES[step] ?? "",
      ),
    };
  });
}

/**
 * `--primary-light` and `--primary-dark` are shades where there is a `--primary` too. Where there
 * is none, as in Material Theme Builder's CSS, the file names its modes so.
 */
function withModesFromNames(entries: Entry[]): Entry[] {
  const split = entries.map((entry) => {
    const words = wordsOf(entry.name);
    const mode = words.findLast(isMode);
    const name = words
      .filter((_word, index) => !mode || index !== words.lastIndexOf(mode))
      .join("-");
    return { entry, mode, name, id: name.includes("brand") ? `${toKey(name)}brand` : toKey(name) };
  });
  const values = new Map(
    split.toReversed().map(({ entry, mode = "", id }) => [`${id}/${mode}`, entry.value]),
  );
  const isPair = (id: string): boolean => {
    const [plain, light, dark] = ["", "light", "dark"].map((mode) => values.get(`${id}/${mode}`));
    const isShade =
      values.has(`${id}500/`) || (plain !== undefined && plain !== light && plain !== dark);
    return light !== undefined && dark !== undefined && !isShade;
  };
  const namesModes = split.some(
    ({ id }) =>
      /(primary|accent)(brand)?$|^brand$/.test(id) &&
      !/text|border|bg|background/.test(id) &&
      isPair(id),
  );
  return split.map(({ entry, mode, name, id }) =>
    mode && !entry.mode && isPair(id) && (namesModes || /^(background|bg)$/.test(id))
      ? { ...entry, name, mode }
      : entry,
  );
}

/** Gives one spelling to what tools spell in their own ways. */
export function respell(entries: Entry[]): Entry[] {
  return withModesFromNames(withDaisyNames(entries));
}
