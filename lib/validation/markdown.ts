import { verbatim } from "./text";

const LENGTH_LIMIT = 50_000;
const LINE_LIMIT = 2000;
const DEPTH_LIMIT = 10;
const WORK_LIMIT = 3_000_000;

const CONTAINER = /[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)]|\[\^[^\]]{1,99}\]:)(?=[ \t]))/gy;
const RULE = /^[ \t]*([-*])(?:[ \t]*\1){2,}[ \t]*$/;
/** A blank line or a bullet ends a paragraph wherever it stands. */
const BLOCK_START = /^(?:[ \t]*$| {0,3}[-+*] +\S)/;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/**
 * The parser is quadratic within a paragraph, so 40 KB of brackets would hold the server for many
 * seconds. This estimates its steps in linear time, with weights fitted to its slowest inputs.
 */
function workOf(lines: string[], bracketsOnPage: number): number {
  const text = lines.join("\n");
  const searchesAhead = count(text, /[[<]|`+/g) * text.length;
  const pairsEmphasis = 5 * count(text, /[*_~]/g) ** 2;
  const seeksAutolinks = (text.match(/\S{200,}/g) ?? []).map((word) => word.length ** 2 / 4);
  const columns = Math.max(...lines.map((line) => count(line, /\|/g)));
  const fillsTable = 500 * columns * lines.length;
  const repeatsDefinition = text.includes("]:") ? bracketsOnPage * text.length : 0;
  const opensContainers = lines.map((line) => 500 * depthOf(line));
  return [searchesAhead, pairsEmphasis, fillsTable, repeatsDefinition]
    .concat(seeksAutolinks, opensContainers)
    .reduce((sum, steps) => sum + steps);
}

function depthOf(line: string): number {
  return RULE.test(line) ? 0 : count(line, CONTAINER);
}

/** Why this text would be too slow to render, if it would. */
function markdownFault(text: string): string | undefined {
  const lines = text.split("\n");
  if (lines.length > LINE_LIMIT) return `Use at most ${LINE_LIMIT.toLocaleString("en")} lines.`;
  const deep = lines.findIndex((line) => depthOf(line) > DEPTH_LIMIT);
  if (deep >= 0) return `Line ${deep + 1}: lists and quotations nest at most ${DEPTH_LIMIT} deep.`;

  const brackets = count(text, /\[/g);
  const starts = lines.flatMap((line, at) => (at === 0 || BLOCK_START.test(line) ? [at] : []));
  let work = 0;
  for (const [index, start] of starts.entries()) {
    work += workOf(lines.slice(start, starts[index + 1]), brackets);
    if (work <= WORK_LIMIT) continue;
    const line = start + (lines[start]?.trim() ? 1 : 2);
    return `Line ${line}: there is too much formatting in one piece. Break it up with blank lines, or move some to another page.`;
  }
  return undefined;
}

/** A page's text, refused before any parser sees it if it is too long or too tangled. */
export const markdown = verbatim(LENGTH_LIMIT).superRefine((text, context) => {
  const message = text.length <= LENGTH_LIMIT && markdownFault(text);
  if (message) context.addIssue({ code: "custom", message });
});
