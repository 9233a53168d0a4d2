import type { ReactElement } from "react";

/** A description from the OpenAPI document, whose only Markdown is `code`. */
export function Prose({ text = "" }: { text?: string }): ReactElement {
  return (
    <>
      {text.split("`").map((part, index) =>
        index % 2 ? (
          <code key={index} className="font-mono text-[0.9em] text-text">
            {part}
          </code>
        ) : (
          part
        ),
      )}
    </>
  );
}
