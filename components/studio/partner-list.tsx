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
      {partners.map(({ slug, name, url, plan, suspended, colors }) => (
        <Row
          key={slug}
          className="relative first:rounded-t-lg last:rounded-b-lg hover:bg-surface-hover"
        >
          <span
            aria-hidden
            className="grid size-9 shrink-0 place-items-center rounded-md border font-semibold"
            style={{ background: colors.primary, color: colors.textOnPrimary }}
          >
            {initialOf(name)}
          </span>
          <div className="min-w-0 grow">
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
          {suspended && <Badge tone="warning">Suspended</Badge>}
          <ChevronRight className="size-4 shrink-0 text-text-muted" aria-hidden />
        </Row>
      ))}
    </Rows>
  );
}
