import { Inbox } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { KeepFresh } from "@/components/studio/keep-fresh";
import { ListFilter } from "@/components/studio/list-filter";
import { Moment } from "@/components/studio/moment";
import { NoMatches } from "@/components/studio/no-matches";
import { Pager } from "@/components/studio/pager";
import { ActionButton } from "@/components/ui/action-button";
import { EmptyState, Row, Rows } from "@/components/ui/layout";
import { isolate } from "@/lib/i18n/direction";
import type { LogQuery } from "@/lib/schemas/email";
import type { Delivery } from "@/lib/server/email/delivery";
import type { ActionResult } from "@/lib/validation/action-result";
import type { Paged } from "@/lib/validation/listing";
import { StatusBadge, STATUSES } from "./status-badge";

const STATUS_LABELS = Object.fromEntries(
  Object.entries(STATUSES).map(([status, { label }]) => [status, label]),
);

interface Props {
  page: Paged<Delivery>;
  /** The path of the page that shows it. */
  path: string;
  query: LogQuery;
  /** The admins' view, in which each mail names its partner and can be opened. */
  isOutbox?: boolean;
  /** Absent for someone who may not send mail. */
  resend?: (id: string) => Promise<ActionResult>;
}

export function DeliveryLog({ page, path, query, isOutbox, resend }: Props): ReactElement {
  const { items } = page;
  const { to = "", status = "", cursor } = query;
  if (items.length === 0 && !to && !status && !cursor) {
    const description = "Sign-in links, invitations and messages are listed here as they are sent.";
    return <EmptyState icon={Inbox} title="No email yet" description={description} />;
  }
  const place = { path, query: { search: to, status, cursor } };
  return (
    <div className="flex flex-col gap-4">
      <ListFilter
        place={place}
        label="Search email"
        placeholder="Search by recipient"
        statuses={STATUS_LABELS}
      />
      {items.length === 0 ? (
        <NoMatches place={place} />
      ) : (
        <Rows>
          {items.map((item) => (
            <DeliveryRow
              key={item.id}
              item={item}
              href={isOutbox ? `${path}/${item.id}` : undefined}
              resend={item.canResend ? resend?.bind(null, item.id) : undefined}
            />
          ))}
        </Rows>
      )}
      <Pager place={place} list={page} />
      {items.some((item) => item.status === "queued") && <KeepFresh seconds={2} />}
    </div>
  );
}

function DeliveryRow(props: {
  item: Delivery;
  href?: string;
  resend?: () => Promise<ActionResult>;
}): ReactElement {
  const { item, href, resend } = props;
  const { subject, to, partner, queuedBy, status, cause, attempts, createdAt } = item;
  const facts = [to, href && isolate(partner ?? "studio"), queuedBy && `by ${isolate(queuedBy)}`];
  return (
    <Row className={href && "relative has-[a:hover]:bg-surface-hover"}>
      <div className="grid grow grid-cols-[minmax(0,1fr)_auto] gap-x-4 gap-y-0.5">
        <p className="truncate font-medium">
          {href ? (
            <Link href={href} prefetch={false} className="after:absolute after:inset-0">
              <bdi>{subject}</bdi>
            </Link>
          ) : (
            <bdi>{subject}</bdi>
          )}
        </p>
        <p className="text-right">
          <StatusBadge status={status} />
        </p>
        <p className="wrap-anywhere text-text-muted">{facts.filter(Boolean).join(" · ")}</p>
        <p className="self-baseline text-right text-xs leading-5 text-text-muted">
          <Moment at={createdAt} />
        </p>
        {cause && (
          <p className="col-span-2 mt-1 wrap-anywhere">
            {cause}
            {attempts > 1 && <span className="text-text-muted"> ({attempts} tries)</span>}
          </p>
        )}
        {resend && (
          // Above the link that covers the row.
          <div className="relative col-span-2 mt-2 w-fit">
            <ActionButton size="sm" action={resend}>
              Send again<span className="sr-only"> to {to}</span>
            </ActionButton>
          </div>
        )}
      </div>
    </Row>
  );
}
