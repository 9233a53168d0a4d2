import { hyphenated } from "hyphenated";
import german from "hyphenated-de";

/** A shorter word fits a phone's line even in a heading. */
const LONG_WORD = /\p{L}{15,}/gu;

/**
 * Puts soft hyphens in the long words of a German heading. CSS asks for hyphens too, but a browser
 * without the dictionary then cuts a compound anywhere, and German has one in most headings.
 */
export function hyphenate(text: string, language: string): string {
  if (!/^de\b/.test(language)) return text;
  return text.replace(LONG_WORD, (word) =>
    // Never a syllable of two or three letters alone on a line.
    hyphenated(word, { language: german }).replace(/(?<=^.{1,3})\u00ad|\u00ad(?=.{1,3}$)/g, ""),
  );
}
