/** Where a list is, and the parts of its address that narrow it. */
export interface ListPlace {
  path: string;
  query: Record<string, string | string[] | undefined>;
}

const FILTERS = ["search", "status", "plan"];

export function queryValue({ query }: ListPlace, name: string): string {
  return typeof query[name] === "string" ? query[name] : "";
}

export function isNarrowed(place: ListPlace): boolean {
  return FILTERS.some((name) => queryValue(place, name).trim());
}

/** The same list with the same filters, from its first page unless `changes` say so. */
export function listUrl(place: ListPlace, changes: Record<string, string> = {}): string {
  const all = {
    ...Object.fromEntries(FILTERS.map((name) => [name, queryValue(place, name)])),
    ...changes,
  };
  const query = new URLSearchParams(Object.entries(all).filter(([, value]) => value));
  return query.size > 0 ? `${place.path}?${query}` : place.path;
}
