import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

// The shell has no browser window to draw, and opens a page in half the time.
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];

export function findProgram(name) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** From CHROMIUM_PATH or the PATH. Without either, Playwright uses its own download. */
export function findChromium() {
  return process.env.CHROMIUM_PATH || NAMES.map(findProgram).find(Boolean);
}

export const launchOptions = {
  executablePath: findChromium(),
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
  ],
};
