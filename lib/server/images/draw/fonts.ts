import { readFile } from "node:fs/promises";
import { create, type Font } from "fontkit";
import { packageFile } from "@/lib/server/infra/package-file";
import { findFont, type FontCategory } from "@/lib/theme/fonts";

/** The system stacks have no file, so a hosted family of the same kind stands in. */
const STAND_INS: Record<FontCategory, string> = {
  sans: "inter",
  serif: "source-serif-4",
  mono: "jetbrains-mono",
};

/** A family comes as one file for each script. */
const families = new Map<string, Promise<Font[]>>();

/** The fonts to try in turn: the family's own, then Inter's, which cover the most scripts. */
export async function loadFonts(family: string, weight: number): Promise<Font[]> {
  const font = findFont(family);
  const ids = new Set([font?.id ?? STAND_INS[font?.category ?? "sans"], STAND_INS.sans]);
  const loading = [...ids].map((id) => {
    const key = `${id} ${weight}`;
    const fonts = families.get(key) ?? readFamily(id, weight);
    families.set(key, fonts);
    return fonts;
  });
  return (await Promise.all(loading)).flat();
}

async function readFamily(id: string, weight: number): Promise<Font[]> {
  const read = (file: string): Promise<Buffer> =>
    readFile(/* turbopackIgnore: true */ packageFile(`@fontsource-variable/${id}/${file}`));
  const ranges: Record<string, string> = JSON.parse(String(await read("unicode.json")));
  // Latin is listed last and wanted first.
  const scripts = Object.keys(ranges).reverse();
  const files = await Promise.all(scripts.map((s) => read(`files/${id}-${s}-wght-normal.woff2`)));
  return files
    .map((file) => create(file))
    .flatMap((font) => ("getVariation" in font ? [font.getVariation({ wght: weight })] : []));
}
