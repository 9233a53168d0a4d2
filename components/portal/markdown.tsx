import type { ReactElement } from "react";
import type { ArticleWord, ArticleWords } from "@/lib/portal/article-words";
import { type LinkBase, withBase } from "@/lib/portal/links";
import type { CompiledPage, PageHtml } from "@/lib/portal/portal";

interface Props extends Pick<CompiledPage, "body" | "compiled"> {
  base: LinkBase;
  words: ArticleWords;
}

/** A page's compiled text, or its source as plain text if that could not be compiled. */
export function Markdown({ base, words, body, compiled: { value } }: Props): ReactElement {
  if (value) {
    // One string, where React would spend the server's time on each of the author's elements.
    return (
      <div
        data-part="prose"
        dir={value.dir}
        dangerouslySetInnerHTML={{ __html: mount(value, base, words) }}
      />
    );
  }
  return (
    <div data-part="prose">
      <p style={{ whiteSpace: "pre-wrap", unicodeBidi: "plaintext" }}>{body}</p>
    </div>
  );
}

function mount({ pieces, paths }: PageHtml, base: LinkBase, words: ArticleWords): string {
  const fillings = paths.map((path) =>
    (path.startsWith("/") ? withBase(base, path) : words[path as ArticleWord])
      .replaceAll("&", "&amp;")
      .replaceAll('"', "&quot;")
      .replaceAll("<", "&lt;"),
  );
  return pieces.map((piece, index) => piece + (fillings[index] ?? "")).join("");
}
