import type { ReactElement } from "react";
import type { LinkBase } from "@/lib/portal/links";
import type { CompiledPage } from "@/lib/portal/portal";
import { Markdown } from "./markdown";

interface Props {
  base: LinkBase;
  page: Pick<CompiledPage, "title" | "description" | "body" | "compiled" | "membersOnly">;
}

export function Article({ base, page }: Props): ReactElement {
  return (
    <article data-part="article">
      <header>
        {page.membersOnly && <span data-part="badge">Members only</span>}
        <h1 data-part="article-title">{page.title}</h1>
        {page.description && <p data-part="article-lead">{page.description}</p>}
      </header>
      <Markdown base={base} body={page.body} compiled={page.compiled} />
    </article>
  );
}
