import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { differenceCiede2000 } from "culori";
import { z } from "zod";

export const FOLDER_HELP = `A folder holds logos and labels.json: [{"file": "acme.svg", "brand": "acme", "hex": "#e03131"}]`;

export const HIT_DISTANCE = 5;
export const difference = differenceCiede2000();

const labelSchema = z.object({ file: z.string(), brand: z.string(), hex: z.string() });
export type Label = z.infer<typeof labelSchema>;

export async function readLabels(folder: string): Promise<Label[]> {
  const text = await readFile(join(folder, "labels.json"), "utf8");
  return z.array(labelSchema).min(1).parse(JSON.parse(text));
}

/** Where the first colour that matches the label stands, from 0; -1 if there is none. */
export function placeOf(colors: readonly string[], label: Label): number {
  return colors.findIndex((hex) => difference(hex, label.hex) <= HIT_DISTANCE);
}
