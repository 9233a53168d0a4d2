import { ChevronLeft, ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ComponentProps, ReactElement } from "react";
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
  const href = (to: number): string => listUrl(place, { page: String(to) });
  return (
    <nav aria-label="Paging" className="flex items-center gap-2">
      <p className="grow text-sm text-text-muted tabular-nums">
        {figure((page - 1) * pageSize + 1)}–{figure(last)} of {figure(total)}
      </p>
      {page > 1 && (
        <PageLink href={href(page - 1)}>
          <ChevronLeft /> Previous
        </PageLink>
      )}
      {last < total && (
        <PageLink href={href(page + 1)}>
          Next <ChevronRight />
        </PageLink>
      )}
    </nav>
  );
}

export function PageLink(props: ComponentProps<typeof Link>): ReactElement {
  return <Link prefetch={false} className={buttonClass({ size: "sm" })} {...props} />;
}
