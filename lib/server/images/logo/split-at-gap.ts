import type { Pixels } from "@/lib/palette/pixels";
import { elongation, wholeOf, type Box } from "@/lib/server/images/geometry";
import { findGaps, inkIn, colorIn, widthOf } from "./ink";
import { ramp } from "./ramp";

/** Beside a name, a longer shape is still known to be the symbol. */
const MAX_SYMBOL_ELONGATION = 2.3;
const MIN_NAME_ASPECT = 1.3;

/** One way to read a logo as two parts, on either side of an empty band. */
interface Split {
  symbol: Box;
  name: Box;
  gap: number;
  isStacked: boolean;
}

/** The symbol that an empty band sets apart from the name, if one does. */
export function splitAtGap(logo: Pixels): Box | undefined {
  const [best] = [...findSplits(logo, false), ...findSplits(logo, true)]
    .filter(hasPlausibleShapes)
    .map((split) => ({ symbol: split.symbol, evidence: weigh(logo, split) }))
    .filter(({ evidence }) => evidence >= 1)
    .sort((a, b) => b.evidence - a.evidence);
  return best?.symbol;
}

function hasPlausibleShapes({ symbol, name, gap, isStacked }: Split): boolean {
  if (elongation(symbol) > MAX_SYMBOL_ELONGATION) return false;
  // A hairline is the space between two letters, with the first wrongly joined to the symbol.
  if (gap < Math.min(symbol.height, name.height) * 0.05) return false;
  if (name.width < name.height * MIN_NAME_ASPECT) return false;
  if (isStacked) return symbol.height >= name.height * 1.3 && name.width >= symbol.width * 0.8;
  return symbol.height >= name.height * 0.7 && name.width >= symbol.width * 1.1;
}

/** A first letter is shaped like a symbol too, but is not set apart by space, size and colour. */
function weigh(logo: Pixels, { symbol, name, gap, isStacked }: Split): number {
  const letterGaps = findGaps(logo, name, false).map(widthOf);
  const [symbolColor, nameColor] = [colorIn(logo, symbol), colorIn(logo, name)];
  const color = Math.hypot(...symbolColor.map((value, at) => value - (nameColor[at] ?? 0)));
  // Of two good readings, the one at the wider gap keeps a symbol's loose parts together.
  const separation = (gap / logo.height) * 0.5;
  if (isStacked) {
    const isWriting = letterGaps.length >= 3 || (name.width > name.height * 3 && color > 60);
    return isWriting ? 1 + separation : 0;
  }

  const usualGap = letterGaps.sort((a, b) => a - b)[Math.floor(letterGaps.length * 0.6)] ?? 0;
  const space = gap / Math.max(usualGap, name.height * 0.07);
  const size = symbol.height / name.height;
  // Parts spaced much as the gap itself are more likely the name's first letters.
  const innerGap = Math.max(0, ...findGaps(logo, symbol, false).map(widthOf));
  return (
    ramp(space, 1.2, 2.5) * 0.9 +
    ramp(size, 1.05, 1.35) * 0.8 +
    ramp(color, 20, 80) * 0.7 +
    // Few letters are wider than they are tall.
    (innerGap === 0
      ? ramp(symbol.width / symbol.height, 1.15, 1.4) * ramp(space, 1.2, 1.8) * 0.5
      : 0) -
    ramp(size, 0.95, 0.7) * 0.4 -
    ramp(innerGap / gap, 0.3, 0.8) * 0.8 +
    separation
  );
}

function findSplits(logo: Pixels, isStacked: boolean): Split[] {
  const whole = wholeOf(logo);
  const widest = findGaps(logo, whole, isStacked)
    .sort((a, b) => widthOf(b) - widthOf(a))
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
