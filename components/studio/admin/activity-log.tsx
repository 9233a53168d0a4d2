import { History } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { ListFilter } from "@/components/studio/list-filter";
import { isNarrowed, type ListPlace, listUrl } from "@/components/studio/list-url";
import { Moment } from "@/components/studio/moment";
import { NoMatches } from "@/components/studio/no-matches";
import { buttonClass } from "@/components/ui/button";
import { EmptyState, Row, Rows } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import type { Activity } from "@/lib/server/audit/list-activity";

interface Props {
  place: ListPlace;
  entries: Activity[];
  next?: string;
  namesPartners?: boolean;
}

export function ActivityLog({ place, entries, next, namesPartners }: Props): ReactElement {
  const empty = isNarrowed(place) ? (
    <NoMatches place={place} />
  ) : (
    <EmptyState
      icon={History}
      title="Nothing here"
      description="Changes appear as they are made."
    />
  );
  return (
    <div className="flex flex-col gap-4">
      <ListFilter place={place} label="Search the log" placeholder="Search by person or change" />
      {entries.length === 0 ? (
        empty
      ) : (
        <Rows>
          {entries.map((entry) => (
            <Entry key={entry.id} {...entry} partner={namesPartners ? entry.partner : null} />
          ))}
        </Rows>
      )}
      <div className="flex justify-end gap-2">
        {place.query.before && (
          <Link href={listUrl(place)} prefetch={false} className={buttonClass({ size: "sm" })}>
            Newest
          </Link>
        )}
        {next && (
          <Link
            href={listUrl(place, { before: next })}
            prefetch={false}
            className={buttonClass({ size: "sm" })}
          >
            Older
          </Link>
        )}
      </div>
    </div>
  );
}

function Entry({ summary, times, actor, actorEmail, partner, createdAt }: Activity): ReactElement {
  return (
    <Row className="max-sm:flex-col max-sm:items-stretch max-sm:gap-0.5">
      <div className="min-w-0 grow wrap-anywhere">
        <p className="font-medium">
          {summary} {times > 1 && <Badge>{times} times</Badge>}
        </p>
        <p className="text-text-muted">
          <bdi>{actor}</bdi>
          {actorEmail && ` (${actorEmail})`}
          {partner && (
            <>
              {" in "}
              <Link
                href={`/partners/${partner.slug}/activity`}
                prefetch={false}
                className="underline underline-offset-2 hover:text-text"
              >
                {partner.name}
              </Link>
            </>
          )}
        </p>
      </div>
      <p className="text-xs text-text-muted tabular-nums">
        <Moment at={createdAt} />
      </p>
    </Row>
  );
}
