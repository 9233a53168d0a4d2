import { ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { Row, Rows } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import { initialOf } from "@/lib/portal/initial";
import type { ListedPartner } from "@/lib/server/partners/list-partners";
import type { PlanOption } from "./plans/plan-field";

export function PartnerList(props: {
  partners: ListedPartner[];
  plans: PlanOption[];
}): ReactElement {
  const { partners, plans } = props;
  return (
    <Rows>
      {partners.map(
        ({ slug, name, url, plan, suspended, colors, hasMark, hasUnpublishedChanges }) => (
          <Row
            key={slug}
            className="relative first:rounded-t-lg last:rounded-b-lg hover:bg-surface-hover"
          >
            {hasMark && !suspended ? (
              // As drawn for browser icons: on a plate, if light or dark would swallow it.
              <img
                src={`/brand/partners/${slug}/images/mark.png`}
                alt=""
                loading="lazy"
                className="size-9 shrink-0 rounded-md"
              />
            ) : (
              <span
                aria-hidden
                className="grid size-9 shrink-0 place-items-center rounded-md border font-semibold"
                style={{ background: colors.primary, color: colors.textOnPrimary }}
              >
                {initialOf(name)}
              </span>
            )}
            <div className="flex min-w-0 grow flex-wrap items-center gap-x-2 gap-y-1">
              <div className="min-w-0 grow basis-64">
                <Link
                  href={`/partners/${slug}/themes/default`}
                  prefetch={false}
                  className="block truncate font-medium before:absolute before:inset-0"
                >
                  {name}
                </Link>
                <p className="truncate text-text-muted">{url.replace(/^https?:\/\/|\/$/g, "")}</p>
              </div>
              <span className="max-w-32 truncate text-text-muted empty:hidden max-sm:hidden">
                {plans.find((option) => option.slug === plan)?.name}
              </span>
              {hasUnpublishedChanges && (
                <Badge>
                  <span className="size-2 rounded-full bg-warning" /> Unpublished changes
                </Badge>
              )}
              {suspended && <Badge tone="warning">Suspended</Badge>}
            </div>
            <ChevronRight className="size-4 shrink-0 text-text-muted" aria-hidden />
          </Row>
        ),
      )}
    </Rows>
  );
}
