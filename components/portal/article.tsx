import type { ReactElement } from "react";
import { directionOf } from "@/lib/i18n/direction";
import { hyphenate } from "@/lib/i18n/hyphenate";
import type { ArticleWords } from "@/lib/portal/article-words";
import type { LinkBase } from "@/lib/portal/links";
import type { CompiledPage } from "@/lib/portal/portal";
import { Markdown } from "./markdown";

interface Props {
  base: LinkBase;
  language: string;
  words: ArticleWords;
  page: Pick<CompiledPage, "title" | "description" | "body" | "compiled" | "membersOnly">;
}

export function Article({ base, language, words, page }: Props): ReactElement {
  return (
    <article data-part="article">
      <header>
        {page.membersOnly && <span data-part="badge">{words.membersOnly}</span>}
        <h1 data-part="article-title" dir={directionOf(page.title)}>
          {hyphenate(page.title, language)}
        </h1>
        {page.description && (
          <p data-part="article-lead" dir={directionOf(page.description)}>
            {page.description}
          </p>
        )}
      </header>
      <Markdown base={base} words={words} body={page.body} compiled={page.compiled} />
    </article>
  );
}
