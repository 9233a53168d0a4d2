import { IntlMessageFormat } from "intl-messageformat";
import { CATALOGS } from "./catalogs";
import { isolate } from "./direction";
import { DEFAULT_LANGUAGE, isSameLanguage, languageAttributes } from "./language";
import type { Placeholder } from "./messages";
import { type CompiledWording, parseMessage, type Wording } from "./wording";

type Catalog = typeof CATALOGS.en;
export type MessageKey = keyof Catalog;
type Values = Partial<Record<Placeholder, string | number>>;

/** Whose words are wanted. A `Portal` is one, and so is a mail's letterhead. */
export interface Speaker {
  settings: { language: string; wording?: Wording; brand: { name: string } };
  /** Spares parsing the texts that it holds. */
  compiledWording?: CompiledWording;
}

export interface Translator {
  /** A message as plain text. `{name}` is the brand's. */
  (key: MessageKey, values?: Values): string;
  /** A message cut wherever `{email}` goes, for a component to put markup there. */
  aroundEmail(key: MessageKey): string[];
  /** In the largest unit that says it exactly. */
  duration(minutes: number): string;
}

/** No text of a partner's or a catalogue's holds a control character. */
const CUT = "\u0001";

/** The tag of the catalogue for a language, or undefined if we have none that its readers can read. */
export function nearestCatalog(language: string): string | undefined {
  const readable = Object.keys(CATALOGS).filter((tag) => isSameLanguage(tag, language));
  const fit = (tag: string): number => (`${language}-`.startsWith(`${tag}-`) ? tag.length : 0);
  return readable.sort((a, b) => fit(b) - fit(a))[0];
}

export function catalogFor(language: string): Catalog {
  return CATALOGS[(nearestCatalog(language) ?? DEFAULT_LANGUAGE) as keyof typeof CATALOGS];
}

const translators = new WeakMap<Speaker["settings"], Translator>();

export function translator(speaker: Speaker): Translator {
  const known = translators.get(speaker.settings) ?? createTranslator(speaker);
  translators.set(speaker.settings, known);
  return known;
}

function createTranslator({ settings, compiledWording }: Speaker): Translator {
  const { language, brand } = settings;
  const wording: Partial<Catalog> = settings.wording ?? {};
  const trees = new Map(compiledWording);
  const catalog = catalogFor(language);
  // English that stands in for a missing catalogue keeps English plurals, digits and direction.
  const [own, standard] = [language, nearestCatalog(language) ? language : DEFAULT_LANGUAGE].map(
    languageAttributes,
  ) as [Attributes, Attributes];

  function t(key: MessageKey, values: Values = {}): string {
    const text = wording[key] || catalog[key];
    if (!/[{']/.test(text)) return text;
    const { lang, dir } = wording[key] ? own : standard;
    const entries = Object.entries({ name: brand.name, ...values });
    const isolated = entries.map(([name, value]) => [
      name,
      typeof value === "string" ? isolate(value, dir) : value,
    ]);
    const format = new IntlMessageFormat(trees.get(text) ?? parseMessage(text), lang);
    return String(format.format(Object.fromEntries(isolated)));
  }

  return Object.assign(t, {
    aroundEmail: (key: MessageKey) => t(key, { email: CUT }).split(CUT),
    duration(minutes: number) {
      if (minutes % 1440 === 0) return t("days", { count: minutes / 1440 });
      if (minutes % 60 === 0) return t("hours", { count: minutes / 60 });
      return t("minutes", { count: minutes });
    },
  });
}

type Attributes = ReturnType<typeof languageAttributes>;
