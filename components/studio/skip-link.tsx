"use client";

import type { MouseEvent, ReactElement } from "react";

// Following the link would add a step to the browser's history that the router knows nothing of.
function skip(event: MouseEvent): void {
  event.preventDefault();
  document.getElementById("content")?.focus();
}

/** The keyboard's first stop. It leads past the bars, to the page's `#content`. */
export function SkipLink(): ReactElement {
  return (
    <a
      href="#content"
      target="_self"
      onClick={skip}
      className="fixed top-2 left-2 z-50 rounded-md border bg-surface px-3 py-1.5 text-sm font-medium shadow-lg not-focus:sr-only"
    >
      Skip to content
    </a>
  );
}
