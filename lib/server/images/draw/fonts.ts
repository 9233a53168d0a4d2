import { readFile } from "node:fs/promises";
import { create, type Font } from "fontkit";
import { DEFAULT_LANGUAGE, scriptOf } from "@/lib/i18n/language";
import { packageFile } from "@/lib/server/infra/package-file";
import { findFont, type FontCategory } from "@/lib/theme/fonts";
import { SCRIPT_FONTS } from "@/lib/theme/script-fonts";

/** The system stacks have no file, so a hosted family of the same kind stands in. */
const STAND_INS: Record<FontCategory, string> = {
  sans: "inter",
  serif: "source-serif-4",
  mono: "jetbrains-mono",
};

/** A family comes as one file for each script. */
const families = new Map<string, Promise<Font[]>>();

const CJK = { Jpan: "noto-sans-jp", Hans: "noto-sans-sc", Kore: "noto-sans-kr" };

/**
 * The fonts to try in turn: the family's own, then Inter's, then whichever files of the other
 * scripts' families `text` needs. None comes from the system.
 */
export async function loadFonts(
  family: string,
  weight: number,
  text = "",
  language = DEFAULT_LANGUAGE,
): Promise<Font[]> {
  const font = findFont(family);
  const ids = new Set([font?.id ?? STAND_INS[font?.category ?? "sans"], STAND_INS.sans]);
  const loading = [...ids].map((id) => {
    const key = `${id} ${weight}`;
    const fonts = families.get(key) ?? readFamily(id, weight);
    families.set(key, fonts);
    return fonts;
  });
  const fonts = (await Promise.all(loading)).flat();

  let missing = [...new Set(text.normalize("NFC"))].map((letter) => letter.codePointAt(0) ?? 0);
  for (const id of fallbacksFor(text, language)) {
    missing = missing.filter((code) => !fonts.some((font) => font.hasGlyphForCodePoint(code)));
    if (missing.length > 0) fonts.push(...(await readFamily(id, weight, missing)));
  }
  return fonts;
}

function fallbacksFor(text: string, language: string): Set<string> {
  const script = scriptOf(language);
  const isJapanese = /[\p{sc=Hira}\p{sc=Kana}]/u.test(text) || script === "Jpan";
  const isKorean = /\p{sc=Hang}/u.test(text) || script === "Kore";
  const likely = isJapanese ? CJK.Jpan : isKorean ? CJK.Kore : CJK.Hans;
  return new Set([
    ...Object.values(SCRIPT_FONTS).map(({ id }) => id),
    likely,
    ...Object.values(CJK),
  ]);
}

/** All of a family's files, or only those that hold one of `codes`: a CJK family has over 100. */
async function readFamily(id: string, weight: number, codes?: number[]): Promise<Font[]> {
  const read = (file: string): Promise<Buffer> =>
    readFile(/* turbopackIgnore: true */ packageFile(`@fontsource-variable/${id}/${file}`));
  const ranges: Record<string, string> = JSON.parse(String(await read("unicode.json")));
  // Latin is listed last and wanted first.
  const subsets = Object.entries(ranges)
    .filter(([, range]) => !codes || holdsAny(range, codes))
    .map(([subset]) => subset.replace(/[[\]]/g, ""))
    .reverse();
  const files = await Promise.all(subsets.map((s) => read(`files/${id}-${s}-wght-normal.woff2`)));
  return files
    .map((file) => create(file))
    .flatMap((font) => ("getVariation" in font ? [font.getVariation({ wght: weight })] : []));
}

/** `unicodeRange` is as in CSS: `U+0E01-0E5B,U+25CC`. */
function holdsAny(unicodeRange: string, codes: number[]): boolean {
  return unicodeRange.split(",").some((span) => {
    const [first = 0, last = first] = span
      .slice(2)
      .split("-")
      .map((hex) => parseInt(hex, 16));
    return codes.some((code) => code >= first && code <= last);
  });
}
