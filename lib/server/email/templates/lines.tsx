import { Fragment, type ReactElement } from "react";
import { type Direction, directionOf } from "@/lib/i18n/direction";

/** Each passage costs markup, and Gmail cuts off a mail of over 100 KB. */
const MAX_PASSAGES = 40;

/** The text cut between paragraphs, wherever its direction turns. */
export function splitByDirection(text: string): string[] {
  const passages: string[][] = [];
  let current: Direction | undefined;
  for (const paragraph of text.split(/\n\s*\n/)) {
    const direction = directionOf(paragraph) ?? current;
    const turns = current && direction !== current && passages.length < MAX_PASSAGES;
    if (turns || passages.length === 0) passages.push([]);
    passages.at(-1)?.push(paragraph);
    current = direction;
  }
  return passages.map((paragraphs) => paragraphs.join("\n\n"));
}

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
