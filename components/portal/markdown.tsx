import type { ReactElement } from "react";
import type { ArticleWord, ArticleWords } from "@/lib/portal/article-words";
import { type LinkBase, withBase } from "@/lib/portal/links";
import { pictureSizes } from "@/lib/portal/picture-sizes";
import type { CompiledPage, PageHtml } from "@/lib/portal/portal";
import { ASSET_BASE } from "@/lib/theme/asset-name";

/** Each adds up to a kilobyte, which the limit on a compiled page has not counted. */
const SIZED_PICTURES = 100;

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
  let pictures = 0;
  const fillings = paths.map((path, index) => {
    if (!path.startsWith("/")) return escapeHtml(words[path as ArticleWord]);
    const link = escapeHtml(withBase(base, path));
    const isSized = pieces[index]?.endsWith(' src="') && ++pictures <= SIZED_PICTURES;
    const sized = isSized && pictureSizes(base, path.replace(`${ASSET_BASE}/`, ""), "prose");
    return sized ? `${link}" srcset="${escapeHtml(sized.srcSet)}" sizes="${sized.sizes}` : link;
  });
  return pieces.map((piece, index) => piece + (fillings[index] ?? "")).join("");
}

function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");
}
