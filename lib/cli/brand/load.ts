import { parseColor } from "@/lib/color/parse";
import { extractPalette, type Swatch } from "@/lib/palette/extract";
import { suggestSeeds } from "@/lib/palette/seeds";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import { parseDocument, type ThemeDocument, withDefaults } from "@/lib/theme/document";
import { MAX_IMPORT_BYTES, type ThemeSource } from "@/lib/theme/formats";
import { resolveTheme } from "@/lib/theme/resolve";
import { AppError } from "@/lib/validation/errors";
import { UPLOAD_LIMIT } from "@/lib/validation/uploads";
import { readInput } from "./files";
import type { BrandOptions, Input } from "./options";

interface Start {
  palette: Swatch[];
  document: ThemeDocument;
  /** For an imported theme: what the file held that had no effect. */
  unused?: string[];
  /** For a logo: what of the file could not be drawn as it is. */
  warnings?: string[];
}

export type Brand = Start & ThemeSource;

async function fromLogo(path: string): Promise<Start> {
  const bytes = await readInput(path, UPLOAD_LIMIT);
  const { warnings, ...pixels } = await runInPool(path, "readLogoPixels", bytes);
  const palette = extractPalette(pixels);
  return {
    palette,
    document: { seeds: suggestSeeds(palette) },
    ...(warnings.length > 0 && { warnings }),
  };
}

function toHex(text: string): string {
  const color = parseColor(text);
  if ("problem" in color) throw new AppError("invalid", color.problem);
  return color.hex;
}

function fromColor(text: string): Start {
  const hex = toHex(text);
  return { palette: [{ hex, share: 1 }], document: { seeds: { primary: hex } } };
}

async function fromTheme(path: string, primary?: string): Promise<Start> {
  const bytes = await readInput(path, MAX_IMPORT_BYTES);
  const { document, unused } = await runInPool(path, "importTheme", bytes, primary);
  return { palette: [{ hex: withDefaults(document).seeds.primary, share: 1 }], document, unused };
}

const LOADERS = { logo: fromLogo, color: fromColor, import: fromTheme };

export async function loadBrand(input: Input, options: BrandOptions): Promise<Brand> {
  const { secondary, accent } = options;
  const primary = options.primary && toHex(options.primary);
  const start = await LOADERS[input.kind](input.text, primary);
  const chosen = {
    ...(primary && { primary }),
    ...(secondary && { secondary }),
    ...(accent && { accent }),
  };
  const seeds = { ...start.document.seeds, ...chosen };
  const document = parseDocument({
    ...start.document,
    ...((primary ?? secondary ?? accent) && { seeds }),
  });
  return { ...start, document, tokens: resolveTheme(document) };
}
