import { strongestOn } from "@/lib/color/contrast";
import { WHITE } from "@/lib/color/hex";
import { toOklch } from "@/lib/color/oklch";
import type { ColorMode } from "@/lib/theme/roles";
import { COLOR_SCHEME, type Entry } from "./entry";
import { Inventory } from "./inventory";
import { readSolidColor } from "./read-color";
import { takeRole } from "./role-names";

export interface Modes extends Record<ColorMode, Entry[]> {
  /** Whether the theme is dark where nothing selects a mode. */
  startsDark: boolean;
}

/** Told by the page itself, else by what the file declares, else by light text. */
export function looksDark(entries: Entry[], prefix: string[]): boolean {
  const inventory = new Inventory({ light: entries, dark: [] }, prefix);
  const page = takeRole(inventory, "light", "background", readSolidColor);
  if (page) return strongestOn(page) === WHITE;
  const declared = entries.find(({ name }) => name === COLOR_SCHEME)?.value;
  if (declared) return /^(only )?dark( only)?$/.test(declared);
  const text = takeRole(inventory, "light", "text", readSolidColor);
  return text !== undefined && toOklch(text).l > 0.85;
}

/** Sorts a theme's entries by the mode that they really are for. In each, the first one counts. */
export function splitModes(entries: Entry[], prefix: string[]): Modes {
  const marked = (mode?: ColorMode): Entry[] => entries.filter((entry) => entry.mode === mode);
  const [root, light, dark] = [marked(), marked("light"), marked("dark")];
  const usual = [...light, ...root];
  if (looksDark(usual, prefix)) return { light: [], dark: [...usual, ...dark], startsDark: true };
  if (looksDark(root, prefix)) return { light, dark: [...dark, ...root], startsDark: true };
  return { light: usual, dark, startsDark: false };
}
