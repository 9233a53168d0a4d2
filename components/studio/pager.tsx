import { ChevronLeft, ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { buttonClass } from "@/components/ui/button";
import type { Paging } from "@/lib/validation/listing";
import { type ListPlace, listUrl } from "./list-url";

const figure = (value: number): string => value.toLocaleString("en");

export function Pager({
  place,
  paging,
}: {
  place: ListPlace;
  paging: Paging;
}): ReactElement | null {
  const { page, pageSize, total } = paging;
  if (total <= pageSize) return null;
  const last = Math.min(page * pageSize, total);
  const link = (to: number): { href: string; prefetch: false; className: string } => ({
    href: listUrl(place, { page: String(to) }),
    prefetch: false,
    className: buttonClass({ size: "sm" }),
  });
  return (
    <nav aria-label="Paging" className="flex items-center gap-2">
      <p className="grow text-sm text-text-muted tabular-nums">
        {figure((page - 1) * pageSize + 1)}–{figure(last)} of {figure(total)}
      </p>
      {page > 1 && (
        <Link {...link(page - 1)}>
          <ChevronLeft /> Previous
        </Link>
      )}
      {last < total && (
        <Link {...link(page + 1)}>
          Next <ChevronRight />
        </Link>
      )}
    </nav>
  );
}
