import { z } from "zod";
import type { Transaction } from "@/lib/server/infra/database";
import type { Prisma, Role } from "@/lib/server/infra/generated/client";
import { line } from "@/lib/validation/text";

/** Where a list of rows comes from, and what its rows must look like. */
export interface Source<Row extends z.ZodObject = z.ZodObject> {
  table: Prisma.ModelName;
  /** A field that a later release adds needs a default, for the archives that lack it. */
  row: Row;
  /** SQL for the fields that are not the table's column of the same name. The table is `t`. */
  computed?: Partial<Record<keyof Row["shape"], string>>;
  join?: string;
}

/** One kind of row in a partner's archive: how it is read, checked and loaded. */
export interface Section<Row extends z.ZodObject = z.ZodObject> extends Source<Row> {
  /** Its folder in the archive. */
  name: string;
  orderBy: string;
  /** Set where a row can be tens of kilobytes, so that few are held at once. */
  hasLargeRows?: boolean;
  /** The most rows that a partner can have. */
  most?: number;
  load(rows: z.output<Row>[], target: Target): Promise<unknown>;
  /** Runs once all rows and files are in. */
  finish?(target: Target): Promise<unknown>;
}

/**
 * The partner that is being made. No row of an archive names a partner, and a theme is named only by
 * its name, so a section can reach nothing but what it is given here.
 */
export interface Target {
  tx: Transaction;
  partnerId: string;
  slug: string;
  /** What its plan allows, or 0 if that is not the plan's to say. */
  planStorageMb: number;
  /** The id that an archived row gets here. */
  idFor(archivedId: string): string;
  /** Whether this installation still has the audit log of the partner, which it deleted. */
  hasLog: boolean;
  /** The ids of the themes loaded so far, by name. */
  themes: Map<string, string>;
  /** The sizes of the files that are yet to come, by name. */
  awaitedFiles: Map<string, number>;
  team: { email: string; name: string; role: Role }[];
  /** What the operator should know or do afterwards. */
  notes: string[];
}

/** Has the compiler check `load` against the schema. */
export function section<Row extends z.ZodObject>(declaration: Section<Row>): Section {
  return declaration as unknown as Section;
}

/** The query for a source's rows as JSON, which PostgreSQL writes so that the server need not. */
export function selectRows({ table, row, computed, join = "" }: Source, rest: string): string {
  const fields = Object.keys(row.shape).map(
    (field) => `${computed?.[field] ?? `t."${field}"`} AS "${field}"`,
  );
  return `SELECT (SELECT row_to_json(r)::text FROM (SELECT ${fields.join(", ")}) r) AS json
    FROM "${table}" t ${join} ${rest}`;
}

export const id = z.guid("Give an id.").toLowerCase();
export const wholeNumber = z.int32("Give a whole number.").min(0, "Give 0 or more.");
export const moment = z.iso
  .datetime({ offset: true, error: "Give a date and time with its zone." })
  .transform((text) => new Date(text));
/** How history names a user, a key or a command. */
export const author = line(400);
