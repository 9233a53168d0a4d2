import { ChevronRight, ChevronsLeft } from "lucide-react";
import type { ReactElement } from "react";
import { PageLink } from "./pager";

interface Props {
  cursor?: string;
  nextCursor?: string | number | null;
  /** The parts of the address that every page keeps. */
  query?: Record<string, string>;
}

/** `Pager` for a list that runs from the newest and is not counted. */
export function CursorLinks({ cursor, nextCursor, query }: Props): ReactElement | null {
  if (!cursor && !nextCursor) return null;
  const href = (more = {}): string => `?${new URLSearchParams({ ...query, ...more })}`;
  return (
    <nav aria-label="Paging" className="flex justify-end gap-2">
      {cursor && (
        <PageLink href={href()} scroll={false}>
          <ChevronsLeft /> Newest
        </PageLink>
      )}
      {nextCursor && (
        <PageLink href={href({ cursor: nextCursor })} scroll={false}>
          Older <ChevronRight />
        </PageLink>
      )}
    </nav>
  );
}
