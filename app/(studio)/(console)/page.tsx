import { Building2 } from "lucide-react";
import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { OverviewCards } from "@/components/studio/admin/overview-cards";
import { MailStatusNotice } from "@/components/studio/email/mail-status-notice";
import { ListFilter } from "@/components/studio/list-filter";
import { isNarrowed, type ListPlace } from "@/components/studio/list-url";
import { NewPartnerDialog } from "@/components/studio/new-partner-dialog";
import { NoMatches } from "@/components/studio/no-matches";
import { Pager } from "@/components/studio/pager";
import { PartnerList } from "@/components/studio/partner-list";
import { PlanFilter } from "@/components/studio/plans/plan-filter";
import { EmptyState, Page } from "@/components/ui/layout";
import { DEFAULT_THEME } from "@/lib/routing/site";
import { userOrSignIn } from "@/lib/server/auth/current-user";
import { getMailStatus } from "@/lib/server/email/get-mail-status";
import { getOverview } from "@/lib/server/partners/get-overview";
import { listPartners } from "@/lib/server/partners/list-partners";
import { listPlans } from "@/lib/server/plans/find-plans";
import { portalUrl } from "@/lib/server/sites/portal-url";
import { createPartnerAction } from "./actions";

export const metadata: Metadata = { title: "Partners" };

export default async function PartnersPage(props: {
  searchParams: Promise<ListPlace["query"]>;
}): Promise<ReactElement> {
  const user = await userOrSignIn();
  const place = { path: "/", query: await props.searchParams };
  const [list, overview] = await Promise.all([
    listPartners(user, place.query),
    user.isAdmin && getOverview(user),
  ]);
  const plans = user.isAdmin ? await listPlans(user) : [];
  const mail = user.isAdmin && (await getMailStatus(user));
  const partners = list.items;
  const only = list.numbering?.total === 1 && !isNarrowed(place) && partners[0];
  if (only && !user.isAdmin) redirect(`/partners/${only.slug}/themes/${DEFAULT_THEME}`);

  return (
    <Page
      title="Partners"
      description="Each has a portal in its own brand."
      actions={
        user.isAdmin && (
          <NewPartnerDialog
            urlPattern={portalUrl("SLUG")}
            plans={plans}
            action={createPartnerAction}
          />
        )
      }
    >
      {mail && <MailStatusNotice status={mail} />}
      {partners.length === 0 && !isNarrowed(place) ? (
        <EmptyState
          icon={Building2}
          title="No partners yet"
          description={
            user.isAdmin
              ? "Create one and drop in its logo. Its portal is live within a minute."
              : "You are not in any partner's team. Ask one of its owners for an invitation."
          }
        />
      ) : (
        <>
          {overview && <OverviewCards overview={overview} />}
          <div className="flex flex-col gap-4">
            <ListFilter
              place={place}
              label="Search partners"
              placeholder="Search by name, address or domain"
              statuses={user.isAdmin ? { live: "Live", suspended: "Suspended" } : undefined}
            />
            <PlanFilter place={place} plans={plans} />
            {partners.length > 0 ? (
              <PartnerList partners={partners} plans={plans} />
            ) : (
              <NoMatches place={place} />
            )}
            <Pager place={place} list={list} />
          </div>
        </>
      )}
    </Page>
  );
}
