/** Where a list is, and the parts of its address that narrow it. */
export interface ListPlace {
  path: string;
  query: Record<string, string | string[] | undefined>;
}

export function queryValue({ query }: ListPlace, name: string): string {
  return typeof query[name] === "string" ? query[name] : "";
}

export function isNarrowed(place: ListPlace): boolean {
  return Boolean(queryValue(place, "search").trim() || queryValue(place, "status"));
}

/** The same list with the same search and status, from its first page unless `changes` say so. */
export function listUrl(place: ListPlace, changes: Record<string, string> = {}): string {
  const all = {
    search: queryValue(place, "search"),
    status: queryValue(place, "status"),
    ...changes,
  };
  const query = new URLSearchParams(Object.entries(all).filter(([, value]) => value));
  return query.size > 0 ? `${place.path}?${query}` : place.path;
}
