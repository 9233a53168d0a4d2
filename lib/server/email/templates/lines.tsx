import { Fragment, type ReactElement } from "react";

/** Keeps the author's line breaks. Outlook ignores `white-space`, so they become elements. */
export function Lines({ text }: { text: string }): ReactElement {
  const lines = text.replace(/\n\s*\n/g, "\n\n").split("\n");
  return (
    <>
      {lines.map((line, index) => (
        <Fragment key={index}>
          {index > 0 && <br />}
          {line}
        </Fragment>
      ))}
    </>
  );
}
