"use client";

import type { MouseEvent, ReactElement } from "react";
import { type Mode, MODES } from "@/lib/routing/mode";
import { setMode, useMode } from "./use-mode";

const ENGLISH = { group: "Colour mode", light: "Light", dark: "Dark", system: "System" };

// Drawn here and not taken from the icon library, to keep the portal's JavaScript small.
const ICONS: Record<Mode, string> = {
  light:
    "M8.2 12a3.8 3.8 0 1 0 7.6 0a3.8 3.8 0 1 0-7.6 0M12 2.5v2M12 19.5v2M2.5 12h2M19.5 12h2M5.3 5.3l1.4 1.4M17.3 17.3l1.4 1.4M5.3 18.7l1.4-1.4M17.3 6.7l1.4-1.4",
  dark: "M20 14.3A8.4 8.4 0 1 1 9.7 4a6.9 6.9 0 0 0 10.3 10.3Z",
  system:
    "M5 4.5h14a2 2 0 0 1 2 2V14a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V6.5a2 2 0 0 1 2-2ZM8 20h8M12 16v4",
};

interface Props {
  /** The mode that the server rendered. */
  mode: Mode;
  /** Where the form posts when there is no JavaScript. */
  action: string;
  /** Posts there with JavaScript too, for a visitor whose account keeps the choice. */
  alwaysPost?: boolean;
  labels?: typeof ENGLISH;
}

/** On a portal's pages without React, lib/portal/mode-script.ts drives this markup. */
export function ModeSwitch({
  mode: rendered,
  action,
  alwaysPost,
  labels = ENGLISH,
}: Props): ReactElement {
  const current = useMode(rendered);

  function choose(event: MouseEvent, mode: Mode): void {
    event.preventDefault();
    setMode(mode);
    if (!alwaysPost) return;
    const body = new URLSearchParams({ mode });
    // Offline, the cookie still holds the choice for this device.
    fetch(action, { method: "POST", body, redirect: "manual", keepalive: true }).catch(() => null);
  }

  return (
    <form method="post" action={action} data-always-post={alwaysPost ? "" : undefined}>
      <div data-part="mode-switch" data-mode={current} role="group" aria-label={labels.group}>
        <span data-part="mode-thumb" />
        {MODES.map((mode) => (
          <button
            key={mode}
            name="mode"
            value={mode}
            title={labels[mode]}
            aria-label={labels[mode]}
            aria-pressed={mode === current}
            onClick={(event) => choose(event, mode)}
          >
            <svg viewBox="0 0 24 24" aria-hidden>
              <path d={ICONS[mode]} />
            </svg>
          </button>
        ))}
      </div>
    </form>
  );
}
