import { useSyncExternalStore } from "react";
import { type Mode, modeCookie, parseMode, themeAttribute } from "@/lib/routing/mode";

const CHANNEL = "mode";
const listeners = new Set<() => void>();
let chosen: Mode | undefined;
let tabs: BroadcastChannel | undefined;

/** Colours that fade at different speeds make a flash, so styles settle with transitions off. */
function repaintAtOnce(): void {
  const { dataset } = document.documentElement;
  dataset.modeSwitching = "";
  void document.body.offsetWidth;
  delete dataset.modeSwitching;
}

function show(mode: Mode | undefined): void {
  const { dataset } = document.documentElement;
  if (!mode || dataset.modeForced !== undefined) return;
  chosen = mode;
  const theme = themeAttribute(mode);
  if (theme) dataset.theme = theme;
  else delete dataset.theme;
  repaintAtOnce();
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  if (!tabs) {
    tabs = new BroadcastChannel(CHANNEL);
    tabs.onmessage = ({ data }) => show(parseMode(data));
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", repaintAtOnce);
    // A page restored by the back button slept through any change.
    window.addEventListener("pageshow", ({ persisted }) => {
      if (persisted) show(parseMode(/(?:^|; )mode=(\w+)/.exec(document.cookie)?.[1]));
    });
  }
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Changes the mode here and in the site's other tabs, and remembers it for the next request. */
export function setMode(mode: Mode): void {
  document.cookie = modeCookie(mode, location.protocol === "https:");
  tabs?.postMessage(mode);
  show(mode);
}

/** The current mode: the one that the server rendered, until the visitor chooses another. */
export function useMode(rendered: Mode): Mode {
  return useSyncExternalStore(
    subscribe,
    () => chosen ?? rendered,
    () => rendered,
  );
}
