import type { Pixels } from "@/lib/palette/pixels";
import { alphaAt, rgbAt } from "@/lib/server/images/bitmap";
import { boundsOf, elongation, wholeOf, type Box } from "@/lib/server/images/geometry";

const INK_ALPHA = 96;
/** The longest shape that still fills a square icon well. */
const MAX_SYMBOL_ELONGATION = 1.9;
const MIN_NAME_ASPECT = 1.7;

/** One way to read a logo as two parts, on either side of an empty band. */
interface Split {
  symbol: Box;
  name: Box;
  gap: number;
  isStacked: boolean;
}

interface Gap {
  start: number;
  end: number;
}

/**
 * The symbol of a symbol-and-name logo, the whole of a logo that is only a symbol, and undefined
 * for a wordmark. `logo` is trimmed.
 */
export function findSymbol(logo: Pixels): Box | undefined {
  const [best] = [...findSplits(logo, false), ...findSplits(logo, true)]
    .filter(hasPlausibleShapes)
    .map((split) => ({ symbol: split.symbol, evidence: weigh(logo, split) }))
    .filter(({ evidence }) => evidence >= 1)
    .sort((a, b) => b.evidence - a.evidence);
  if (best) return best.symbol;
  return elongation(logo) <= MAX_SYMBOL_ELONGATION ? wholeOf(logo) : undefined;
}

function hasPlausibleShapes({ symbol, name, isStacked }: Split): boolean {
  if (elongation(symbol) > MAX_SYMBOL_ELONGATION) return false;
  if (name.width < name.height * MIN_NAME_ASPECT) return false;
  if (isStacked) return symbol.height >= name.height * 1.3 && name.width >= symbol.width * 0.8;
  return symbol.height >= name.height * 0.7 && name.width >= symbol.width * 1.1;
}

/** A first letter is shaped like a symbol too, but is not set apart by space, size and colour. */
function weigh(logo: Pixels, { symbol, name, gap, isStacked }: Split): number {
  const letterGaps = findGaps(logo, name, false).map(({ start, end }) => end - start);
  if (isStacked) return letterGaps.length >= 2 ? 1 + gap / symbol.height : 0;

  const usualGap = letterGaps.sort((a, b) => a - b)[Math.floor(letterGaps.length * 0.6)] ?? 0;
  const space = gap / Math.max(usualGap, name.height * 0.07);
  const size = symbol.height / name.height;
  const [symbolColor, nameColor] = [meanColor(logo, symbol), meanColor(logo, name)];
  const color = Math.hypot(...symbolColor.map((value, at) => value - (nameColor[at] ?? 0)));
  return (
    ramp(space, 1.3, 2.8) * 0.9 +
    ramp(size, 1.05, 1.4) * 0.8 +
    ramp(color, 20, 80) * 0.6 -
    ramp(size, 0.95, 0.7) * 0.4 +
    // Of two good readings, the one at the wider gap keeps a symbol's loose parts together.
    (gap / logo.height) * 0.5
  );
}

function ramp(value: number, from: number, to: number): number {
  return Math.min(1, Math.max(0, (value - from) / (to - from)));
}

function findSplits(logo: Pixels, isStacked: boolean): Split[] {
  const whole = wholeOf(logo);
  const widest = findGaps(logo, whole, isStacked)
    .sort((a, b) => b.end - b.start - (a.end - a.start))
    .slice(0, 8);
  return widest.flatMap(({ start, end }) => {
    const [first, second] = isStacked
      ? [
          { ...whole, height: start },
          { ...whole, top: end, height: logo.height - end },
        ]
      : [
          { ...whole, width: start },
          { ...whole, left: end, width: logo.width - end },
        ];
    const [before, after] = [inkIn(logo, first), inkIn(logo, second)];
    if (!before || !after) return [];
    return [
      { symbol: before, name: after, gap: end - start, isStacked },
      { symbol: after, name: before, gap: end - start, isStacked },
    ];
  });
}

/** The runs of empty rows or columns that have ink on both sides. */
function findGaps(logo: Pixels, box: Box, inRows: boolean): Gap[] {
  const gaps: Gap[] = [];
  const [from, length] = inRows ? [box.top, box.height] : [box.left, box.width];
  let lastInk: number | undefined;
  for (let at = from; at < from + length; at++) {
    const line = inRows ? { ...box, top: at, height: 1 } : { ...box, left: at, width: 1 };
    if (!inkIn(logo, line)) continue;
    if (lastInk !== undefined && at > lastInk + 1) gaps.push({ start: lastInk + 1, end: at });
    lastInk = at;
  }
  return gaps;
}

function inkIn(logo: Pixels, box: Box): Box | undefined {
  return boundsOf(box, (x, y) => alphaAt(logo, y * logo.width + x) >= INK_ALPHA);
}

function meanColor(logo: Pixels, box: Box): number[] {
  let [red, green, blue, count] = [0, 0, 0, 0];
  for (let y = box.top; y < box.top + box.height; y += 2) {
    for (let x = box.left; x < box.left + box.width; x += 2) {
      if (alphaAt(logo, y * logo.width + x) < INK_ALPHA) continue;
      const [r, g, b] = rgbAt(logo, y * logo.width + x);
      [red, green, blue, count] = [red + r, green + g, blue + b, count + 1];
    }
  }
  return [red, green, blue].map((sum) => sum / Math.max(1, count));
}
