import { ChevronLeft, ChevronRight, ChevronsLeft } from "lucide-react";
import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import type { Paged } from "@/lib/validation/listing";
import { type ListPlace, queryValue } from "./list-url";

/** The parts of an address that say where in a list it is. `before` is the audit log's cursor. */
const POSITION = ["page", "cursor", "before"];

const figure = (value: number): string => value.toLocaleString("en");

/** Numbered pages for a list that is counted; otherwise, from the newest to the older. */
export function Pager(props: { place: ListPlace; list: Paged<unknown> }): ReactElement | null {
  const { place, list } = props;
  const { items, nextCursor, numbering } = list;
  const isFirst = numbering ? numbering.page === 1 : !(place.query.cursor || place.query.before);
  if (isFirst && !nextCursor) return null;

  const link = (position: Record<string, string>, label: ReactNode): ReactElement => (
    <Link
      href={urlAt(place, position)}
      prefetch={false}
      scroll={Boolean(numbering)}
      className={buttonClass({ size: "sm" })}
    >
      {label}
    </Link>
  );
  const skipped = numbering ? (numbering.page - 1) * numbering.limit : 0;
  return (
    <nav aria-label="Paging" className="flex items-center justify-end gap-2">
      {numbering ? (
        <>
          <p className="grow text-sm text-text-muted tabular-nums">
            {figure(skipped + 1)}–{figure(skipped + items.length)} of {figure(numbering.total)}
          </p>
          {!isFirst &&
            link(
              { page: String(numbering.page - 1) },
              <>
                <ChevronLeft /> Previous
              </>,
            )}
          {nextCursor &&
            link(
              { page: String(numbering.page + 1) },
              <>
                Next <ChevronRight />
              </>,
            )}
        </>
      ) : (
        <>
          {!isFirst &&
            link(
              {},
              <>
                <ChevronsLeft /> Newest
              </>,
            )}
          {nextCursor &&
            link(
              { cursor: nextCursor },
              <>
                Older <ChevronRight />
              </>,
            )}
        </>
      )}
    </nav>
  );
}

function urlAt(place: ListPlace, position: Record<string, string>): string {
  const kept = Object.keys(place.query)
    .filter((name) => !POSITION.includes(name) && queryValue(place, name))
    .map((name) => [name, queryValue(place, name)]);
  return `${place.path}?${new URLSearchParams([...kept, ...Object.entries(position)])}`;
}
