import { type Entry, MANIFEST, parseJson } from "@/lib/server/backup/archive";
import { isUniqueViolation } from "@/lib/server/infra/database";
import { AppError, isAppError, parseInput } from "@/lib/validation/errors";
import type { FileLoader } from "./load-files";
import { MISSING } from "./manifest";
import type { Section, Target } from "./section";
import { SECTIONS } from "./sections";

const ROWS = /^rows\/([a-z-]+)\/\d+\.jsonl$/;
const FILE = /^files\/(.+)$/;
const ROWS_AT_ONCE = 1000;

/** Checks and loads every entry. Resolves to the number of rows of each section, by its name. */
export async function loadEntries(
  entries: AsyncIterable<Entry>,
  target: Target,
  files: FileLoader,
  signal?: AbortSignal,
): Promise<Record<string, number>> {
  const counts = Object.fromEntries(SECTIONS.map(({ name }) => [name, 0]));
  for await (const { name, bytes } of entries) {
    signal?.throwIfAborted();
    const section = SECTIONS.find((each) => each.name === ROWS.exec(name)?.[1]);
    const file = FILE.exec(name)?.[1];
    await at(JSON.stringify(name.slice(0, 100)), async () => {
      if (section) {
        counts[section.name] = await loadRows(section, bytes, counts[section.name] ?? 0, target);
      } else if (file) await files.add(target, file, bytes);
      else if (name === MISSING) files.excuse(target, bytes);
      else if (name !== MANIFEST) throw new AppError("invalid", "There is no such entry.");
    });
  }
  await files.finish(target);
  return counts;
}

async function loadRows(
  section: Section,
  bytes: Buffer,
  before: number,
  target: Target,
): Promise<number> {
  const lines = String(bytes).trimEnd().split("\n");
  const count = before + lines.length;
  if (count > (section.most ?? Infinity)) {
    throw new AppError("invalid", `A partner has at most ${section.most} of these.`);
  }
  for (let start = 0; start < lines.length; start += ROWS_AT_ONCE) {
    const rows = [];
    for (const [index, line] of lines.slice(start, start + ROWS_AT_ONCE).entries()) {
      rows.push(await at(`line ${start + index + 1}`, () => readRow(section, line)));
    }
    await section.load(rows, target);
  }
  return count;
}

function readRow({ row }: Section, line: string): Record<string, unknown> {
  const json = parseJson(line);
  if (json === undefined) throw new AppError("invalid", "This is not JSON.");
  return parseInput(row, json);
}

/** Says where in the archive a fault is. */
export async function at<T>(place: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (isUniqueViolation(error)) {
      throw new AppError(
        "invalid",
        `${place}: A row is there twice, or has an id that is in use here.`,
      );
    }
    if (!isAppError(error) || error.code !== "invalid") throw error;
    throw new AppError("invalid", `${place}: ${error.message}`);
  }
}
