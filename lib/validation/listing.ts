import { z } from "zod";
import { line } from "./text";

export const SEARCH_LIMIT = 254;

/** What a list's address may ask for. Anyone can edit an address, so nonsense means the default. */
export const listingSchema = z.object({
  search: z
    .string()
    .transform((text) => text.slice(0, SEARCH_LIMIT))
    .pipe(line(SEARCH_LIMIT * 3))
    .catch(""),
  page: z.coerce.number().int().min(1).max(1_000_000).catch(1),
});

/** A list's query, as it comes from a URL or from code. */
export type ListQuery = Record<string, unknown>;

export interface Paging {
  /** From 1. */
  page: number;
  pageSize: number;
  /** How many match, on all pages. */
  total: number;
}

/** A page past the end is the last one, as when its only row has just been deleted. */
export function pageOf(wanted: number, pageSize: number, total: number): Paging {
  return { page: Math.max(1, Math.min(wanted, Math.ceil(total / pageSize))), pageSize, total };
}

export function rowsOf({ page, pageSize }: Paging): { skip: number; take: number } {
  return { skip: (page - 1) * pageSize, take: pageSize };
}

/** A condition on text. Prisma would let `%` and `_` through as wildcards. */
export function containing(text: string): { contains: string; mode: "insensitive" } {
  return { contains: text.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
}
