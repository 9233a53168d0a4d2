import type { ReactElement } from "react";
import { type LinkBase, withBase } from "@/lib/portal/links";
import type { CompiledPage, PageHtml } from "@/lib/portal/portal";

interface Props extends Pick<CompiledPage, "body" | "compiled"> {
  base: LinkBase;
}

/** A page's compiled text, or its source as plain text if that could not be compiled. */
export function Markdown({ base, body, compiled: { value } }: Props): ReactElement {
  if (value) {
    // One string, where React would spend the server's time on each of the author's elements.
    return <div data-part="prose" dangerouslySetInnerHTML={{ __html: mount(value, base) }} />;
  }
  return (
    <div data-part="prose">
      <p style={{ whiteSpace: "pre-wrap" }}>{body}</p>
    </div>
  );
}

function mount({ pieces, paths }: PageHtml, base: LinkBase): string {
  const links = paths.map((path) =>
    withBase(base, path).replaceAll("&", "&amp;").replaceAll('"', "&quot;"),
  );
  return pieces.map((piece, index) => piece + (links[index] ?? "")).join("");
}
