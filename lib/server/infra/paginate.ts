import type { Paged } from "@/lib/validation/listing";

interface Source<Row> {
  /** The rows that follow the query's cursor, in order. */
  read: (range: { skip: number; take: number }) => Row[] | Promise<Row[]>;
  cursorOf: (row: Row) => string | number;
  /** How many rows there are. With it, people can ask for a `page` by its number. */
  total?: number;
}

/** One page of any list. A cursor, unlike a number, skips nothing while rows come and go. */
export async function paginate<Row>(
  { limit, page: wanted = 1 }: { limit: number; page?: number },
  { read, cursorOf, total }: Source<Row>,
): Promise<Paged<Row>> {
  // A page past the end is the last one, as when its only row has just been deleted.
  const page = total ? Math.min(wanted, Math.ceil(total / limit)) : 1;
  // One row more tells whether any follow.
  const rows = await read({ skip: (page - 1) * limit, take: limit + 1 });
  const items = rows.slice(0, limit);
  const last = items.at(-1);
  return {
    items,
    nextCursor: last && rows.length > limit ? String(cursorOf(last)) : null,
    ...(total !== undefined && { numbering: { page, limit, total } }),
  };
}

/** The same for a list that is short enough to read whole, in the order of its unique names. */
export function paginateByName<Row>(
  all: Row[],
  { cursor = "", limit }: { cursor?: string; limit: number },
  nameOf: (row: Row) => string,
): Promise<Paged<Row>> {
  const rest = all.filter((row) => nameOf(row) > cursor);
  const read = (): Row[] => rest.sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
  return paginate({ limit }, { read, cursorOf: nameOf });
}
