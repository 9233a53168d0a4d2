import { useState } from "react";
import type { Palette } from "@/lib/server/palettes/list-palettes";
import type { ActionResult } from "@/lib/validation/action-result";

type NewPalette = Omit<Palette, "id">;

export interface PaletteActions {
  savePalette: (partner: string, palette: NewPalette) => Promise<ActionResult<Palette>>;
  deletePalette: (partner: string, id: string) => Promise<ActionResult>;
}

export interface PaletteShelf {
  all: Palette[];
  save: (palette: NewPalette) => Promise<ActionResult<Palette>>;
  remove: (id: string) => Promise<ActionResult>;
}

export function usePalettes(
  partner: string,
  initial: Palette[],
  actions: PaletteActions,
): PaletteShelf {
  const [all, setAll] = useState(initial);
  return {
    all,
    async save(palette) {
      const result = await actions.savePalette(partner, palette);
      if ("value" in result) setAll((earlier) => [...earlier, result.value]);
      return result;
    },
    async remove(id) {
      const result = await actions.deletePalette(partner, id);
      // One that somebody else deleted first is gone all the same.
      if ("refusal" in result && result.refusal.code !== "not_found") return result;
      setAll((earlier) => earlier.filter((palette) => palette.id !== id));
      return { value: undefined };
    },
  };
}
