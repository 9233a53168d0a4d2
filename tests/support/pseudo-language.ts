import { CATALOGS } from "@/lib/i18n/catalogs";
import { MESSAGES } from "@/lib/i18n/messages";

const SYNTAX_OR_LETTER = /\{\w+\}|\{count, plural,|\b(?:one|other) \{|[a-z]/gi;

/** English in full-width letters, which stays readable and has no ASCII letter left. */
function pseudo(text: string) {
  return text.replace(SYNTAX_OR_LETTER, (found) =>
    found.length > 1 ? found : String.fromCharCode(found.charCodeAt(0) + 0xfee0),
  );
}

/** Part of a theme. What cannot be reworded comes from the Hebrew catalogue, so is not Latin either. */
export const PSEUDO_LANGUAGE = {
  language: "he",
  brand: { name: pseudo("Acme"), tagline: pseudo("Things, made well.") },
  wording: Object.fromEntries(Object.keys(MESSAGES).map((key) => [key, pseudo(CATALOGS.en[key])])),
};

/** The words of a text that no catalogue gave. Addresses are no words. */
export function englishIn(text: string) {
  return text.replace(/https?:\S+|[\w.+-]+@[\w.-]+/g, "").match(/[a-z]{2,}/gi) ?? [];
}
