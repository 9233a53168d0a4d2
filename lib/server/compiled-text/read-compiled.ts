import { setTimeout as sleep } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import type { Compiled } from "@/lib/portal/portal";
import type { Prisma } from "@/lib/server/infra/generated/client";
import { shared } from "@/lib/server/infra/shared";
import { isAppError } from "@/lib/validation/errors";
import { fromStored, hashOf, toStored } from "./stored-form";

const BUSY_PATIENCE_MS = 4000;
const BUSY_WAIT_MS = 500;

interface StoredText<T> {
  /** Tells its row from every other. */
  key: string;
  source: string;
  column: Prisma.JsonValue;
  compile: () => Promise<T>;
  /** Writes the column, unless the row has another text by now. */
  store: (column: Prisma.InputJsonObject) => Promise<unknown>;
}

/** Joins requests that come together, and answers those that read the row just before its write. */
const recent = shared(
  "compiledTexts",
  () =>
    new LRUCache<string, Compiled<unknown>, StoredText<unknown>>({
      maxSize: 4_000_000,
      ttl: 60_000,
      sizeCalculation: (compiled) => JSON.stringify(compiled).length,
      fetchMethod: (_key, _stale, { context }) => compileAndStore(context),
      ignoreFetchAbort: true,
    }),
);

/**
 * A stored text's compiled form. What an older release saved has none, so its first reader compiles
 * it and stores the outcome, even a failure. Not for use in a transaction: it may wait for the pool.
 */
export async function readCompiled<T>(text: StoredText<T>): Promise<Compiled<T>> {
  const stored = fromStored<T>(text.source, text.column);
  if (stored) return stored;
  const key = `${text.key} ${hashOf(text.source)}`;
  return (await recent.forceFetch(key, { context: text })) as Compiled<T>;
}

/** Turns a refusal of the text into its fault. A busy or failing server is no fault of the text. */
export function asFault(error: unknown): { fault: string } {
  if (!isAppError(error) || error.code !== "invalid") throw error;
  // A message may quote half of a surrogate pair, which PostgreSQL would refuse.
  return { fault: error.message.replace(/\p{Cs}|\0/gu, "") };
}

async function compileAndStore<T>({ source, compile, store }: StoredText<T>): Promise<Compiled<T>> {
  const compiled = await retryWhileBusy(compile).then((value) => ({ value }), asFault);
  await store(toStored(source, compiled));
  return compiled;
}

/** After an upgrade many portals ask at once, and a visitor would sooner wait than get an error. */
async function retryWhileBusy<T>(
  work: () => Promise<T>,
  until = Date.now() + BUSY_PATIENCE_MS,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (Date.now() > until || !isAppError(error) || error.code !== "rate_limited") throw error;
    await sleep(BUSY_WAIT_MS);
    return retryWhileBusy(work, until);
  }
}
