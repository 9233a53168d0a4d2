import { findFont } from "@/lib/theme/fonts";
import type { Portal } from "./portal";

/** In em, on the wide side of the hosted fonts. The first match counts. */
const LETTER_WIDTHS: [RegExp, number][] = [
  [/[\p{Mn}\p{Cf}]/u, 0],
  [/[ijlI.,:;'’!| ]/, 0.29],
  [/[frt()/-]/, 0.4],
  [/[mwMW@%жмфшщыюЖМФШЩЫЮ]/, 0.9],
  [/[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60—…]/u, 1],
  [/\p{Extended_Pictographic}/u, 1.3],
  [/\p{Lu}/u, 0.72],
  [/\p{sc=Arabic}/u, 0.52],
  [/[\p{sc=Latin}\p{sc=Hebrew}\p{Mc}]/u, 0.59],
  [/[\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Thai}\p{sc=Devanagari}\P{L}]/u, 0.65],
];
const OTHER_LETTER = 0.95;
const MONO_LETTER = 0.6;

/** As components/portal/styles/menu.css sets an entry: in rem, in spacing units, and in rem. */
const TEXT_SIZE = 0.875;
const PADDING_AND_GAP = 8;
const ARROW = 1.25;

/** In rem. No header is so wide, so the entries beyond it can share one rule. */
const WIDEST = 99;
/** In rem. On a phone, a menu of more than about three rows is cut to about two. */
const PHONE = { longest: 60, kept: 42 };

const BEHIND_MORE = "{--in-row:none;--in-more:flex}";

function textWidth(text: string, isMono: boolean): number {
  return [...text].reduce((sum, letter) => {
    const width = LETTER_WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? OTHER_LETTER;
    return sum + (isMono && width > 0 ? Math.max(width, MONO_LETTER) : width);
  }, 0);
}

/**
 * How wide the menu must be, in rem, for each title to stay in its row and out of "More". CSS cannot
 * measure text, so this estimates it. Where a font is wider still, the row wraps and nothing is lost.
 */
export function menuWidths(
  { settings, tokens }: Pick<Portal, "settings" | "tokens">,
  titles: string[],
  more: string,
): number[] {
  const isMono = findFont(settings.typography.body)?.category === "mono";
  const padding = PADDING_AND_GAP * Number.parseFloat(tokens.values.spacing);
  const entryWidth = (text: string): number => TEXT_SIZE * textWidth(text, isMono) + padding;
  let whole = 0;
  const ends = titles.map((title) => (whole += whole < WIDEST ? entryWidth(title) : 0));
  const button = entryWidth(more) + ARROW;
  // When all of them fit, the button needs no room.
  return ends.map((end) => Math.ceil(Math.min(end + button, whole, WIDEST)));
}

/** Moves each entry behind "More" while the menu is narrower than it needs, if "More" can open. */
export function overflowCss(widths: number[]): string {
  const rules = [...new Set(widths)].map(
    (width) => `@container menu (max-width:${width}em){${needing(width)}${BEHIND_MORE}}`,
  );
  return `@supports selector(:popover-open){${rules.join("")}${phoneRule(widths)}}`;
}

/** A fixed header is left out, since there the menu scrolls. */
function phoneRule(widths: number[]): string {
  if (Math.max(...widths) <= PHONE.longest) return "";
  const entries = [...new Set(widths)].filter((width) => width > PHONE.kept).map(needing);
  return `@media (width<48em){[data-part=portal]:not([data-header=fixed]) :is(${entries.join()})${BEHIND_MORE}}`;
}

function needing(width: number): string {
  return `[data-needs="${width}"]`;
}
