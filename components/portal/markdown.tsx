import type { ReactElement } from "react";
import type { MessageKey, Translator } from "@/lib/i18n/translator";
import { type LinkBase, withBase } from "@/lib/portal/links";
import type { CompiledPage, PageHtml } from "@/lib/portal/portal";

interface Props extends Pick<CompiledPage, "body" | "compiled"> {
  base: LinkBase;
  t: Translator;
}

/** A page's compiled text, or its source as plain text if that could not be compiled. */
export function Markdown({ base, t, body, compiled: { value } }: Props): ReactElement {
  if (value) {
    // One string, where React would spend the server's time on each of the author's elements.
    return <div data-part="prose" dangerouslySetInnerHTML={{ __html: mount(value, base, t) }} />;
  }
  return (
    <div data-part="prose">
      <p style={{ whiteSpace: "pre-wrap", unicodeBidi: "plaintext" }}>{body}</p>
    </div>
  );
}

function mount({ pieces, paths }: PageHtml, base: LinkBase, t: Translator): string {
  const fillings = paths.map((path) =>
    (path.startsWith("/") ? withBase(base, path) : t(path as MessageKey)).replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;"),
  );
  return pieces.map((piece, index) => piece + (fillings[index] ?? "")).join("");
}
