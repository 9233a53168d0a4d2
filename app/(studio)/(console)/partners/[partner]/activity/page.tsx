import type { Metadata } from "next";
import type { ReactElement } from "react";
import { ActivityLog } from "@/components/studio/admin/activity-log";
import type { ListPlace } from "@/components/studio/list-url";
import { Page } from "@/components/ui/layout";
import { listActivity } from "@/lib/server/audit/list-activity";
import { loadAsUser } from "@/lib/server/web/page";

export const metadata: Metadata = { title: "Activity" };

export default async function ActivityPage(props: {
  params: Promise<{ partner: string }>;
  searchParams: Promise<ListPlace["query"]>;
}): Promise<ReactElement> {
  const { partner } = await props.params;
  const place = { path: `/partners/${partner}/activity`, query: await props.searchParams };
  const log = await loadAsUser((actor) => listActivity(actor, partner, place.query));
  return (
    <Page title="Activity" description="Who changed what, and when.">
      <ActivityLog place={place} log={log} />
    </Page>
  );
}
