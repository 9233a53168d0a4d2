import { line } from "@/lib/validation/text";
import type { Direction } from "./direction";

export const DEFAULT_LANGUAGE = "en";

const RTL_SCRIPTS = /^(Adlm|Arab|Aran|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/;
const SQUARE_SCRIPTS = /^(Jpan|Kore|Hans|Hant)$/;

/** Reads `de_at` as `de-AT`. The grammar allows "German" as a tag, but no language has so long a code. */
function canonicalTag(text: string): string | undefined {
  const tag = text.replaceAll("_", "-");
  try {
    return /^[a-z]{2,3}(-|$)/i.test(tag) ? Intl.getCanonicalLocales(tag)[0] : undefined;
  } catch {
    return undefined;
  }
}

/** A BCP 47 tag, in its canonical spelling. */
export const languageTag = line(64)
  .refine(canonicalTag, "Enter a language code, such as de, pt-BR or zh-Hans.")
  .overwrite((text) => canonicalTag(text) ?? text);

/** The ISO 15924 code of the script that a language is written in, such as `Arab` for `fa`. */
export function scriptOf(language: string): string {
  return new Intl.Locale(language).maximize().script ?? "Latn";
}

/** Whether a reader of one can read the other: `de-AT` and `de`, but not `zh-TW` and `zh-Hans`. */
export function isSameLanguage(a: string, b: string): boolean {
  return a.split("-")[0] === b.split("-")[0] && scriptOf(a) === scriptOf(b);
}

/** Scripts that need more room between lines than Latin, by the reason. */
export function scriptShape(language: string): "tall" | "square" | undefined {
  const script = scriptOf(language);
  if (SQUARE_SCRIPTS.test(script)) return "square";
  return /^(Latn|Cyrl|Grek|Armn|Geor|Hebr)$/.test(script) && !/^vi\b/.test(language)
    ? undefined
    : "tall";
}

/** The attributes of a document in this language. */
export function languageAttributes(language: string): { lang: string; dir: Direction } {
  return { lang: language, dir: RTL_SCRIPTS.test(scriptOf(language)) ? "rtl" : "ltr" };
}
