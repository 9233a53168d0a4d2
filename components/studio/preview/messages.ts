import type { ThemeSettings } from "@/lib/theme/document";
import type { Mode } from "@/lib/theme/roles";
import type { ThemeTokens } from "@/lib/theme/tokens";

/** From the editor to its preview frame. */
export interface PreviewState {
  type: "preview:show";
  settings: ThemeSettings;
  tokens: ThemeTokens;
  mode: Mode;
}

/** From the frame to the editor. */
export type PreviewEvent = { type: "preview:ready" } | { type: "preview:mode"; mode: Mode };

export function send(
  target: Window | null | undefined,
  message: PreviewState | PreviewEvent,
): void {
  target?.postMessage(message, location.origin);
}

/** Hears one window of our own origin and no other. Returns a function that stops. */
export function hear<Message>(
  source: Window | null | undefined,
  listener: (message: Message) => void,
): () => void {
  const onMessage = (event: MessageEvent<Message>): void => {
    if (event.source === source && event.origin === location.origin) listener(event.data);
  };
  window.addEventListener("message", onMessage);
  return () => window.removeEventListener("message", onMessage);
}
