import type { PageQuery } from "@/lib/validation/api";

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

/** A page from rows that were read one past `limit`, which tells whether more follow. */
export function cutPage<Item>(
  rows: Item[],
  limit: number,
  cursorOf: (item: Item) => string,
): Page<Item> {
  const items = rows.slice(0, limit);
  const last = items.at(-1);
  return { items, nextCursor: last && rows.length > limit ? cursorOf(last) : null };
}

/** A page of a list that is short enough to read whole, in the order of its unique names. */
export function pageByName<Item>(
  all: Item[],
  { cursor = "", limit }: PageQuery,
  nameOf: (item: Item) => string,
): Page<Item> {
  const rest = all.filter((item) => nameOf(item) > cursor);
  return cutPage(
    rest.sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1)),
    limit,
    nameOf,
  );
}
