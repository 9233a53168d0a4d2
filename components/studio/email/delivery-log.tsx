import { Inbox, SearchX } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { buttonClass } from "@/components/ui/button";
import { EmptyState, Row, Rows } from "@/components/ui/layout";
import type { Delivery, DeliveryPage } from "@/lib/server/email/delivery";
import type { LogQuery } from "@/lib/validation/email";
import { Ago } from "./ago";
import { DeliveryFilter } from "./delivery-filter";
import { FollowQueue } from "./follow-queue";
import { StatusBadge } from "./status-badge";

interface Props {
  page: DeliveryPage;
  /** The path of the page that shows it. */
  path: string;
  query: LogQuery;
  /** The admins' view, in which each mail names its partner and can be opened. */
  isOutbox?: boolean;
}

export function DeliveryLog({ page, path, query, isOutbox }: Props): ReactElement {
  const { items, nextCursor } = page;
  const { to = "", status = "", cursor } = query;
  if (items.length === 0 && !to && !status && !cursor) {
    const description = "Sign-in links, invitations and messages are listed here for 30 days.";
    return <EmptyState icon={Inbox} title="No email yet" description={description} />;
  }
  const filtered = `${path}?${new URLSearchParams({ to, status })}`;
  return (
    <div className="flex flex-col gap-3">
      <DeliveryFilter key={filtered} path={path} query={query} />
      {items.length === 0 ? (
        <EmptyState icon={SearchX} title="No email matches" description="Try another filter." />
      ) : (
        <Rows>
          {items.map((item) => (
            <DeliveryRow
              key={item.id}
              item={item}
              href={isOutbox ? `${path}/${item.id}` : undefined}
            />
          ))}
        </Rows>
      )}
      {(cursor || nextCursor) && (
        <nav aria-label="Pages of email" className="flex justify-end gap-2">
          {cursor && (
            <Link href={filtered} scroll={false} className={buttonClass()}>
              Newest
            </Link>
          )}
          {nextCursor && (
            <Link
              href={`${filtered}&cursor=${nextCursor}`}
              scroll={false}
              className={buttonClass()}
            >
              Older
            </Link>
          )}
        </nav>
      )}
      {items.some((item) => item.status === "queued") && <FollowQueue />}
    </div>
  );
}

function DeliveryRow({ item, href }: { item: Delivery; href?: string }): ReactElement {
  const { subject, to, partner, queuedBy, status, cause, attempts, createdAt } = item;
  const facts = [to, href && (partner ?? "studio"), queuedBy && `by ${queuedBy}`];
  return (
    <Row className={href && "relative has-[a:hover]:bg-surface-hover"}>
      <div className="grid grow grid-cols-[minmax(0,1fr)_auto] gap-x-4 gap-y-0.5">
        <p className="truncate font-medium">
          {href ? (
            <Link href={href} prefetch={false} className="after:absolute after:inset-0">
              {subject}
            </Link>
          ) : (
            subject
          )}
        </p>
        <p className="text-right">
          <StatusBadge status={status} />
        </p>
        <p className="wrap-anywhere text-text-muted">{facts.filter(Boolean).join(" · ")}</p>
        <p className="self-baseline text-right text-xs leading-5 text-text-muted">
          <Ago date={createdAt} />
        </p>
        {cause && (
          <p className="col-span-2 mt-1 wrap-anywhere">
            {cause}
            {attempts > 1 && <span className="text-text-muted"> ({attempts} tries)</span>}
          </p>
        )}
      </div>
    </Row>
  );
}
