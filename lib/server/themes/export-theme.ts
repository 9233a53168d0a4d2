import { z } from "zod";
import type { Actor } from "@/lib/server/auth/actor";
import { EXPORT_FORMATS, exportTheme } from "@/lib/theme/formats";
import { parseInput } from "@/lib/validation/errors";
import { readLook } from "./read-look";
import type { ThemeRef } from "./require-theme";

const FORMATS = new Map(EXPORT_FORMATS.map((format) => [format.id, format]));
const IDS = [...FORMATS.keys()];

export const exportSchema = z.object({
  format: z.enum(IDS, `Choose one of: ${IDS.join(", ")}.`),
  source: z.enum(["live", "draft"], "Choose live or draft.").default("live"),
  prefix: z.string().trim().optional(),
  selector: z.string().optional(),
});

export interface ThemeFile {
  fileName: string;
  contentType: string;
  body: string | Uint8Array<ArrayBuffer>;
}

/** The live theme, or its draft, as a file in one of `EXPORT_FORMATS`. */
export async function exportThemeFile(
  actor: Actor,
  ref: ThemeRef,
  input: unknown,
): Promise<ThemeFile> {
  const { format, source, ...options } = parseInput(exportSchema, input);
  const look = await readLook(actor, ref, source);
  const { fileName, contentType } = FORMATS.get(format) ?? EXPORT_FORMATS[0];
  return { fileName, contentType, body: exportTheme(format, look, options) };
}
