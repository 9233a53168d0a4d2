import type { ReactElement } from "react";
import { directionOf } from "@/lib/i18n/direction";
import type { Translator } from "@/lib/i18n/translator";
import type { LinkBase } from "@/lib/portal/links";
import type { CompiledPage } from "@/lib/portal/portal";
import { Markdown } from "./markdown";

interface Props {
  base: LinkBase;
  t: Translator;
  page: Pick<CompiledPage, "title" | "description" | "body" | "compiled" | "membersOnly">;
}

export function Article({ base, t, page }: Props): ReactElement {
  return (
    <article data-part="article">
      <header>
        {page.membersOnly && <span data-part="badge">{t("membersOnly")}</span>}
        <h1 data-part="article-title" dir={directionOf(page.title)}>{page.title}</h1>
        {page.description && <p data-part="article-lead" dir={directionOf(page.description)}>{page.description}</p>}
      </header>
      <Markdown base={base} t={t} body={page.body} compiled={page.compiled} />
    </article>
  );
}
