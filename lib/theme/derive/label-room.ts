import { contrastRatio, strongestOn } from "@/lib/color/contrast";
import { BLACK, WHITE } from "@/lib/color/hex";
import type { Requirement } from "@/lib/color/nearest-passing";
import type { Context } from "./context";

/**
 * Any fill carries a 4.5:1 label, but a mid-tone carries none at 7:1. In high contrast such a
 * fill moves away from the page until it does.
 */
export function roomForLabel({ page, textRatio }: Context, fill: string): Requirement[] {
  if (contrastRatio(fill, strongestOn(fill)) >= textRatio) return [];
  return [{ against: page.dark ? BLACK : WHITE, ratio: textRatio }];
}
