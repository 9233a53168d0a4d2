import type { Metadata } from "next";
import type { ReactElement } from "react";
import { ActivityLog } from "@/components/studio/admin/activity-log";
import type { ListPlace } from "@/components/studio/list-url";
import { Page } from "@/components/ui/layout";
import { listActivity } from "@/lib/server/audit/list-activity";
import { loadAsUser } from "@/lib/server/web/page";

export const metadata: Metadata = { title: "Audit log" };

export default async function AuditLogPage(props: {
  searchParams: Promise<ListPlace["query"]>;
}): Promise<ReactElement> {
  const place = { path: "/admin/activity", query: await props.searchParams };
  const log = await loadAsUser((actor) => listActivity(actor, null, place.query));
  return (
    <Page
      title="Audit log"
      description="Every change, from the studio, the API or the command line."
    >
      <ActivityLog place={place} log={log} namesPartners />
    </Page>
  );
}
