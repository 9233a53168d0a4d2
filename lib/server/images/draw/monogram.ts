import { createHash } from "node:crypto";
import type { Font } from "fontkit";
import { distinctivePart, initialOf } from "@/lib/portal/initial";
import type { Box } from "@/lib/server/images/geometry";
import type { Brand } from "./brand";
import { loadFonts } from "./fonts";
import { drawableText, placeLine, setLine } from "./text";

const WEIGHT = 700;
/** Below this many pixels, two letters are a smudge. */
const ROOM_FOR_TWO = 40;
const CAPITAL = /[\p{Lu}\p{N}]/u;
const LEGAL_FORM = /^(inc|llc|ltd|plc|corp|co|gmbh|ag|kg|sa|sas|srl|bv|nv|ab|as|oy|pty)$/i;

/** The name's initials as SVG, centred in a square tile; an emblem if no font has its script. */
export async function monogram(brand: Brand, tile: Box): Promise<string> {
  const fonts = await loadFonts(
    brand.headingFont,
    WEIGHT,
    distinctivePart(brand.name),
    brand.language,
  );
  const letters = initialsOf(brand.name, fonts).slice(0, tile.width < ROOM_FOR_TWO ? 1 : 2);
  if (letters.length === 0) return emblem(brand, tile);

  const line = setLine(letters.join(""), fonts);
  const { left, right, top, bottom } = line.ink;
  const height = tile.width < ROOM_FOR_TWO ? 0.62 : letters.length === 1 ? 0.48 : 0.38;
  const size = tile.width * Math.min(height / Math.max(0.7, top - bottom), 0.68 / (right - left));
  const x = tile.left + (tile.width - (left + right) * size) / 2;
  const y = tile.top + (tile.height + (top + bottom) * size) / 2;
  return placeLine(line, x, y, size, brand.colors.textOnPrimary);
}

export function initialsOf(name: string, fonts: Font[]): string[] {
  const words = (
    distinctivePart(name)
      .replace(/^the\s+/i, "")
      .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}'’.]*/gu) ?? []
  ).filter((word, index) => index === 0 || !LEGAL_FORM.test(word.replaceAll(".", "")));
  // "Bank of Kent" is BK, but "acme tools" is still AT.
  const major = words.filter((word, index) => index === 0 || !/^\p{Ll}{1,3}$/u.test(word));
  const initials = major.flatMap((word) => {
    const [capital = ""] = word.toUpperCase();
    return drawableText(CAPITAL.test(capital) ? capital : initialOf(word), fonts) ?? [];
  });
  // In a script without capitals, two letters would join, or read as a word.
  return initials.slice(0, 2).every((initial) => CAPITAL.test(initial))
    ? initials
    : initials.slice(0, 1);
}

/** Four petals, each turned as the name's hash says, so that brands still differ. */
function emblem({ name, colors }: Brand, tile: Box): string {
  const hash = createHash("sha256").update(name).digest();
  const petals = [0, 1, 2, 3].map((corner) => {
    const turn = ((hash[corner % 2] ?? 0) % 4) * 90;
    const shape =
      corner % 2 === (hash[2] ?? 0) % 2
        ? "M-1-1H0A1 1 0 0 1 1 0V1H0A1 1 0 0 1-1 0Z"
        : "M-1-1H0A1 1 0 1 1-1 0Z";
    return `<path transform="rotate(${corner * 90}) translate(1.1 1.1) rotate(${turn})" d="${shape}"/>`;
  });
  const [x, y] = [tile.left + tile.width / 2, tile.top + tile.height / 2];
  const transform = `translate(${x} ${y}) scale(${tile.width * 0.125})`;
  return `<g fill="${colors.textOnPrimary}" transform="${transform}">${petals.join("")}</g>`;
}
