import { z } from "zod";
import { line } from "./text";

export const SEARCH_LIMIT = 254;

/** For a list in order of email address, which may hold most of ASCII. */
export const ADDRESS_CURSOR = /^[!-~]{1,255}$/;

export interface Paged<Item> {
  items: Item[];
  nextCursor: string | null;
  /** For a list that is counted. Pages count from 1. */
  numbering?: { page: number; limit: number; total: number };
}

const LIMIT = "Give a whole number from 1 to 100.";
const CURSOR = "Give the `nextCursor` of the page before.";

const limit = z.coerce.number(LIMIT).int(LIMIT).min(1, LIMIT).max(100, LIMIT);

/** A list's query, as it comes from a URL or from code. */
export type ListQuery = Record<string, unknown>;

/** What an operation reads of it. Anyone can edit an address, so nonsense means the default. */
export const listQuerySchema = z.object({
  search: z
    .string()
    .transform((text) => text.slice(0, SEARCH_LIMIT))
    .pipe(line(SEARCH_LIMIT * 3))
    .catch(""),
  page: z.coerce.number().int().min(1).max(1_000_000).catch(1),
  cursor: z.string().regex(ADDRESS_CURSOR).optional().catch(undefined),
  limit: limit.optional().catch(undefined),
});

/** What the API accepts for a list whose cursors look like `cursor`. It refuses nonsense. */
export function apiListQuery(cursor: RegExp): z.ZodObject<{
  cursor: z.ZodOptional<z.ZodString>;
  limit: z.ZodDefault<z.ZodCoercedNumber>;
}> {
  return z.object({
    cursor: z
      .string()
      .refine((text) => text.length <= 255 && cursor.test(text), CURSOR)
      .optional()
      .describe("The `nextCursor` of the page before."),
    limit: limit.default(50).describe("The most items on a page."),
  });
}

/** A condition on text. Prisma would let `%` and `_` through as wildcards. */
export function containing(text: string): { contains: string; mode: "insensitive" } {
  return { contains: text.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
}
