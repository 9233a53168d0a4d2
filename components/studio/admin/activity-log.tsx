import { History } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { ListFilter } from "@/components/studio/list-filter";
import { isNarrowed, type ListPlace } from "@/components/studio/list-url";
import { Moment } from "@/components/studio/moment";
import { NoMatches } from "@/components/studio/no-matches";
import { Pager } from "@/components/studio/pager";
import { EmptyState, Row, Rows } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import { isolateNames } from "@/lib/i18n/direction";
import type { Activity } from "@/lib/server/audit/list-activity";
import type { Paged } from "@/lib/validation/listing";

interface Props {
  place: ListPlace;
  log: Paged<Activity>;
  namesPartners?: boolean;
}

export function ActivityLog({ place, log, namesPartners }: Props): ReactElement {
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
      {log.items.length === 0 ? (
        empty
      ) : (
        <Rows>
          {log.items.map((entry) => (
            <Entry key={entry.id} {...entry} partner={namesPartners ? entry.partner : null} />
          ))}
        </Rows>
      )}
      <Pager place={place} list={log} />
    </div>
  );
}

function Entry({ summary, times, actor, actorEmail, partner, createdAt }: Activity): ReactElement {
  return (
    <Row className="max-sm:flex-col max-sm:items-stretch max-sm:gap-0.5">
      <div className="min-w-0 grow wrap-anywhere">
        <p className="font-medium">
          {isolateNames(summary)} {times > 1 && <Badge>{times} times</Badge>}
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
                <bdi>{partner.name}</bdi>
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
