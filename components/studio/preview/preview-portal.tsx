"use client";

import { type MouseEvent, type ReactElement, useEffect, useLayoutEffect, useState } from "react";
import { HomePage } from "@/components/portal/home-page";
import { ThemeStyles } from "@/components/portal/theme-styles";
import type { Portal } from "@/lib/portal/portal";
import { uploadedFaces } from "@/lib/theme/font-faces";
import { hear, type PreviewState, send } from "./messages";

/** The real portal, inside the editor's frame, repainted from the editor's messages. */
export function PreviewPortal({ draft }: { draft: Portal }): ReactElement {
  const [portal, setPortal] = useState(draft);

  useEffect(() => {
    const stop = hear<PreviewState>(window.parent, ({ type, settings, tokens, mode }) => {
      if (type !== "preview:show") return;
      setPortal({ ...draft, settings, tokens, mode, isModeForced: settings.mode.forced });
    });
    send(window.parent, { type: "preview:ready" });
    return stop;
  }, [draft]);

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = portal.mode;
  }, [portal.mode]);

  return (
    <div onClickCapture={stayInPreview}>
      <ThemeStyles portal={portal} faces={uploadedFaces(portal.settings.typography)} />
      <HomePage portal={portal} />
    </div>
  );
}

/** Links lead nowhere, and the mode switch changes the preview's mode rather than the studio's. */
function stayInPreview(event: MouseEvent): void {
  const control = (event.target as Element).closest("a, button");
  if (!control) return;
  event.preventDefault();
  event.stopPropagation();
  if (!(control instanceof HTMLButtonElement) || control.name !== "mode") return;
  const isDark =
    control.value === "system"
      ? matchMedia("(prefers-color-scheme: dark)").matches
      : control.value === "dark";
  send(window.parent, { type: "preview:mode", mode: isDark ? "dark" : "light" });
}
