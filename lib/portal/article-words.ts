import type { Translator } from "@/lib/i18n/translator";

const KEYS = ["membersOnly", "taskDone", "taskToDo", "footnotes", "footnoteBack"] as const;

export type ArticleWord = (typeof KEYS)[number];

/** Our words on a partner's page. */
export type ArticleWords = Record<ArticleWord, string>;

export function articleWords(t: Translator): ArticleWords {
  return Object.fromEntries(KEYS.map((key) => [key, t(key)])) as ArticleWords;
}
