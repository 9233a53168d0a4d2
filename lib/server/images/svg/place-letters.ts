import { svgPathProperties } from "svg-path-properties";
import { IMAGE_LIMITS } from "@/lib/server/images/limits";
import { formatStyle, propertiesOf } from "./css";
import { cannotDraw, tooComplex } from "./errors";
import { DEFAULT_FONT, inheritFont, letterMeasurer, type Font } from "./font";
import { listOf, POSITIONS, readLetters, type Letter } from "./read-letters";
import {
  allElements,
  byReference,
  childElements,
  createElement,
  textOf,
  type SvgElement,
} from "./tree";
import { readViewport } from "./viewport";

/** Scripts whose letters join or reorder, and so cannot be placed one by one. */
const SHAPED = /[\u0590-\u0dff\u0f00-\u109f\u1780-\u17ff]/;

interface Placed extends Letter {
  left: number;
  baseline: number;
  width: number;
}

/** The renderer ignores text on a path and all but a text's first position, so we set those. */
export async function placeLetters(root: SvgElement): Promise<void> {
  const texts = findPlacedTexts(root, DEFAULT_FONT);
  if (texts.length === 0) return;
  const content = texts.map(({ text }) => textOf(text).replace(/\s+/g, " ")).join("");
  if (content.length > IMAGE_LIMITS.svgPlacedLetters) throw tooComplex("it has too much text");
  if (SHAPED.test(content))
    throw cannotDraw("live text in this script, on a path or letter by letter");

  const { width: x = 0, height: y = 0 } = readViewport(root) ?? {};
  const targets = byReference(root);
  const measure = letterMeasurer();
  for (const { text, font } of texts) {
    const runs: Placed[][] = [];
    for (const letter of readLetters(text, font, { x, y })) {
      addLetter(runs, letter, await measure(letter.text, letter.font));
    }
    text.name = "g";
    text.children = runs.flatMap((run) =>
      run[0]?.track ? alongPath(run, run[0].track, targets) : inLine(run),
    );
  }
}

function findPlacedTexts(element: SvgElement, inherited: Font): { text: SvgElement; font: Font }[] {
  if (element.name !== "text" && element.children.length === 0) return [];
  const font = inheritFont(inherited, propertiesOf(element));
  if (element.name !== "text")
    return childElements(element).flatMap((child) => findPlacedTexts(child, font));
  const isPlaced = allElements(element).some(
    (span) =>
      span.name === "textPath" ||
      span.attributes.has("rotate") ||
      POSITIONS.some((name) => listOf(span, name).length > 1),
  );
  return isPlaced ? [{ text: element, font }] : [];
}

/** A run starts at each absolute position and at each path, and is aligned as one. */
function addLetter(runs: Placed[][], letter: Letter, width: number): void {
  const last = runs.at(-1)?.at(-1);
  const before = last?.track === letter.track ? last : undefined;
  const next = before ? before.left + before.width + before.font.spacing : 0;
  const left = (letter.x ?? next) + (letter.dx ?? 0);
  const baseline =
    ((letter.track ? undefined : letter.y) ?? before?.baseline ?? 0) + (letter.dy ?? 0);
  if (!before || letter.x !== undefined) runs.push([]);
  runs.at(-1)?.push({ ...letter, left, baseline, width });
}

function extentOf(run: Placed[]): { start: number; length: number; anchor: number } {
  const [first, last] = [run[0], run.at(-1)];
  const start = first?.left ?? 0;
  return {
    start,
    length: (last ? last.left + last.width : 0) - start,
    anchor: first?.font.anchor ?? 0,
  };
}

function inLine(run: Placed[]): SvgElement[] {
  const { length, anchor } = extentOf(run);
  return run.map((letter) => draw(letter, letter.left - length * anchor, letter.baseline));
}

function alongPath(
  run: Placed[],
  track: SvgElement,
  targets: Map<string, SvgElement>,
): SvgElement[] {
  const target = targets.get(track.attributes.get("href")?.trim() ?? "");
  const path = readPath(track.attributes.get("path") ?? target?.attributes.get("d"));
  const total = path.getTotalLength();
  const offset = track.attributes.get("startOffset") ?? "0";
  const unit = offset.endsWith("%")
    ? total / 100
    : total / Number(target?.attributes.get("pathLength")) || 1;
  const { start, length, anchor } = extentOf(run);
  const origin = Math.min(total, Math.max(0, (parseFloat(offset) || 0) * unit + start));
  // A substitute font may be wider than the designer's, and no letter may fall off the end.
  const scale = Math.min(
    ...[1, origin / (length * anchor), (total - origin) / (length * (1 - anchor))].filter(
      (fit) => fit > 0,
    ),
  );

  const letters = run.map((letter) => {
    const middle = origin + (letter.left - start + letter.width / 2 - length * anchor) * scale;
    const { x, y } = path.getPointAtLength(middle);
    // From two points, since the library's tangents point backwards on arcs.
    const before = path.getPointAtLength(Math.max(0, middle - total / 1000));
    const after = path.getPointAtLength(Math.min(total, middle + total / 1000));
    const angle = (Math.atan2(after.y - before.y, after.x - before.x) * 180) / Math.PI;
    const transform = `translate(${x} ${y}) rotate(${angle}) scale(${scale})`;
    return createElement("g", { transform }, [draw(letter, -letter.width / 2, letter.baseline)]);
  });
  return [createElement("g", { transform: target?.attributes.get("transform") ?? "" }, letters)];
}

function readPath(data = ""): InstanceType<typeof svgPathProperties> {
  try {
    const path = new svgPathProperties(data);
    if (path.getTotalLength() > 0) return path;
  } catch {
    // Refused below, like a path that is missing.
  }
  throw cannotDraw("text on a path that is missing or is not a path");
}

function draw({ text, font, style, rotate = 0 }: Letter, x: number, y: number): SvgElement {
  const own = `font-size:${font.size}px;text-anchor:start;letter-spacing:0`;
  const transform = `rotate(${rotate} ${x} ${y})`;
  return createElement("text", { x, y, transform, style: `${formatStyle(style)};${own}` }, [text]);
}
