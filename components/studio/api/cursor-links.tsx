import Link from "next/link";
import type { ReactElement } from "react";
import { buttonClass } from "@/components/ui/button";

export function CursorLinks({
  cursor,
  nextCursor,
}: {
  cursor?: string;
  nextCursor: string | null;
}): ReactElement | null {
  if (!cursor && !nextCursor) return null;
  return (
    <nav aria-label="Pages" className="flex justify-end gap-2">
      {cursor && (
        <Link href="?" className={buttonClass()}>
          Newest
        </Link>
      )}
      {nextCursor && (
        <Link href={`?cursor=${nextCursor}`} className={buttonClass()}>
          Older
        </Link>
      )}
    </nav>
  );
}
