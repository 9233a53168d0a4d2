import { pipeline } from "node:stream/promises";
import pg from "pg";
import copy from "pg-copy-streams";
import type { Entry } from "./archive";
import { quoteAll, type Table } from "./catalogue";

const PART_BYTES = 4 * 1024 * 1024;
const NEWLINE = 10;

function target({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${quoteAll(columns)})`;
}

/** A table in COPY's text format, in parts that end between rows and so can be loaded alone. */
export async function* dumpTable(client: pg.Client, table: Table): AsyncGenerator<Entry> {
  let held: Buffer[] = [];
  let size = 0;
  let count = 0;
  const part = (): Entry => ({
    name: `tables/${encodeURIComponent(table.name)}/${++count}.tsv`,
    bytes: Buffer.concat(held),
  });
  const chunks: AsyncIterable<Buffer> = client.query(copy.to(`COPY ${target(table)} TO STDOUT`));
  for await (const chunk of chunks) {
    const cut = size + chunk.length >= PART_BYTES ? chunk.lastIndexOf(NEWLINE) + 1 : 0;
    if (cut > 0) {
      held.push(chunk.subarray(0, cut));
      yield part();
      [held, size] = [[], 0];
    }
    held.push(chunk.subarray(cut));
    size += chunk.length - cut;
  }
  if (size > 0) yield part();
}

/** The name of the table that an entry is a part of. */
export function tableOf(entryName: string): string | undefined {
  const [folder, name = ""] = entryName.split("/");
  return folder === "tables" ? decodeURIComponent(name) : undefined;
}

export function loadRows(client: pg.Client, table: Table, rows: Buffer): Promise<void> {
  return pipeline([rows], client.query(copy.from(`COPY ${target(table)} FROM STDIN`)));
}
