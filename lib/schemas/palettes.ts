import { z } from "zod";
import { seeds } from "@/lib/theme/document/groups";
import { line } from "@/lib/validation/text";

/** For each partner. */
export const MAX_PALETTES = 50;

export const paletteNameSchema = z.object({ name: line(60).min(1, "Enter a name.") });

export const newPaletteSchema = paletteNameSchema.extend({ seeds });
