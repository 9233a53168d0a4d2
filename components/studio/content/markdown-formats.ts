import { ASSET_BASE } from "@/lib/theme/asset-name";

export interface Selected {
  text: string;
  start: number;
  end: number;
}

/** One replacement, so that it is one step to undo, and what is selected after it. */
export interface Edit {
  from: number;
  to: number;
  insert: string;
  select: [start: number, end: number];
}

type Range = [start: number, end: number];

const MARKERS = { heading: /^#{1,6} +/, bullets: /^[-*+] +/, numbers: /^\d+[.)] +/ };
/** All that can stand before a line's own words: quotes, a heading's or a list's marker, a task's box. */
const LINE_START = /^[\s>]*(?:(?:#{1,6}|[-*+]|\d+[.)]) +(?:\[[ xX]\] +)?)?/;
const ADDRESS = /^(https?:\/\/|mailto:|tel:|\/)\S+$/;

function lineStart(text: string, at: number): number {
  return text.slice(0, at).lastIndexOf("\n") + 1;
}

function lineEnd(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

function wordAt(text: string, at: number): Range {
  const word = new Intl.Segmenter(undefined, { granularity: "word" }).segment(text);
  const found = [word.containing(at), word.containing(at - 1)].find((each) => each?.isWordLike);
  return found ? [found.index, found.index + found.segment.length] : [at, at];
}

/**
 * The selected words on each line, or the word at the caret. Markdown's marks work neither beside
 * a space nor across blocks.
 */
function phrases({ text, start, end }: Selected): Range[] {
  if (start === end) [start, end] = wordAt(text, start);
  const found: Range[] = [];
  for (let line = lineStart(text, start); line < end; line = lineEnd(text, line) + 1) {
    const marker = LINE_START.exec(text.slice(line, lineEnd(text, line)))?.[0] ?? "";
    const from = Math.max(start, line + marker.length);
    const words = text.slice(from, Math.min(end, lineEnd(text, line)));
    if (words.trim()) found.push([from + words.search(/\S/), from + words.trimEnd().length]);
  }
  return found;
}

/** Puts `inner` between `before` and `after` in place of a range, and selects it. */
function around([from, to]: Range, before: string, inner: string, after: string): Edit {
  const start = from + before.length;
  return { from, to, insert: before + inner + after, select: [start, start + inner.length] };
}

/** A phrase without its own stars, and how many of them it has on both sides. */
function starred(text: string, [start, end]: Range): { start: number; end: number; stars: number } {
  // A selection over several lines holds only the inner stars of its first and last.
  const [, before = "", after = ""] =
    /^(\*{0,3})[^*]+(\*{0,3})$/.exec(text.slice(start, end)) ?? [];
  [start, end] = [start + before.length, end - after.length];
  let stars = 0;
  while (text[start - stars - 1] === "*" && text[end + stars] === "*") stars++;
  return { start, end, stars };
}

/** Stars for italics too, since underscores do not work within a word. */
function emphasize(selected: Selected, mark: "*" | "**", sample: string): Edit {
  const { text } = selected;
  const all = phrases(selected).map((phrase) => starred(text, phrase));
  const [first, last] = [all[0], all.at(-1)];
  if (!first || !last) return around([selected.end, selected.end], mark, sample, mark);

  const isMarked = ({ stars }: typeof first): boolean =>
    mark === "*" ? stars % 2 === 1 : stars > 1;
  const removes = all.every(isMarked);
  const starsFor = (phrase: typeof first): string => {
    const change = removes ? -mark.length : isMarked(phrase) ? 0 : mark.length;
    return "*".repeat(phrase.stars + change);
  };
  const inner = all.map((phrase, index) => {
    const next = all[index + 1];
    const words = text.slice(phrase.start, phrase.end);
    // Bold within bold would end it.
    const kept = mark === "**" && !removes ? words.replace(/\*\*([^*]+)\*\*/g, "$1") : words;
    if (!next) return kept;
    const gap = text.slice(phrase.end + phrase.stars, next.start - next.stars);
    return kept + starsFor(phrase) + gap + starsFor(next);
  });
  const range: Range = [first.start - first.stars, last.end + last.stars];
  return around(range, starsFor(first), inner.join(""), starsFor(last));
}

function link(selected: Selected): Edit {
  const [range = [selected.end, selected.end] as Range] = phrases(selected);
  const words = selected.text.slice(...range);
  return ADDRESS.test(words)
    ? around(range, "[", "link text", `](${words})`)
    : around(range, `[${words || "link text"}](`, "https://", ")");
}

function isListed(line: string): boolean {
  return [MARKERS.bullets, MARKERS.numbers].some((marker) => marker.test(line.trimStart()));
}

/** Gives the selected lines a marker in place of any other, or takes it off if all have it. */
function markLines({ text, start, end }: Selected, kind: keyof typeof MARKERS): Edit {
  const from = lineStart(text, start);
  // Selecting a whole line takes in its line break.
  const to = lineEnd(text, end > start && text[end - 1] === "\n" ? end - 1 : end);
  const lines = text.slice(from, to).split("\n");
  const filled = lines.filter((line) => line.trim());
  const removes = filled.length > 0 && filled.every((line) => MARKERS[kind].test(line.trimStart()));
  let count = 0;
  const marked = lines.map((line) => {
    if (!line.trim() && lines.length > 1) return line;
    const words = line.trimStart();
    const indent = kind === "heading" ? "" : line.slice(0, line.length - words.length);
    const old = Object.values(MARKERS).find((marker) => marker.test(words));
    const marker = { heading: "## ", bullets: "- ", numbers: `${++count}. ` }[kind];
    return indent + (removes ? "" : marker) + (old ? words.replace(old, "") : words);
  });

  // A list would swallow the line after it, and its first dash make a heading of the line before.
  const gap = (line: string): string =>
    kind !== "heading" && !removes && line.trim() && !isListed(line) ? "\n" : "";
  const above = from > 0 ? text.slice(lineStart(text, from - 1), from - 1) : "";
  const below = text.slice(to + 1, lineEnd(text, to + 1));
  const edit = around([from, to], gap(above), marked.join("\n"), gap(below));
  return start === end ? { ...edit, select: [edit.select[1], edit.select[1]] } : edit;
}

export const FORMATS = {
  heading: (selected) => markLines(selected, "heading"),
  bold: (selected) => emphasize(selected, "**", "bold text"),
  italic: (selected) => emphasize(selected, "*", "italic text"),
  link,
  bullets: (selected) => markLines(selected, "bullets"),
  numbers: (selected) => markLines(selected, "numbers"),
} satisfies Record<string, (selected: Selected) => Edit>;

/** Adds a picture as a paragraph of its own, described by its file's name. It never splits a line. */
export function insertPicture(
  { text, end }: Selected,
  { name, label }: { name: string; label: string },
): Edit {
  const at = end === lineStart(text, end) ? end : lineEnd(text, end);
  const alt = label.replace(/\.\w+$|[^\p{L}\p{M}\p{N}]/gu, " ").trim();
  const [head, tail] = [text.slice(0, at), text.slice(at)];
  const before = !head || head.endsWith("\n\n") ? "" : head.endsWith("\n") ? "\n" : "\n\n";
  const after = tail.startsWith("\n\n") ? "" : tail.startsWith("\n") ? "\n" : "\n\n";
  const insert = `${before}![${alt}](${ASSET_BASE}/${name})${after}`;
  return { from: at, to: at, insert, select: [at + insert.length, at + insert.length] };
}
