import { Building2 } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { NewPartnerDialog } from "@/components/studio/new-partner-dialog";
import { PartnerList } from "@/components/studio/partner-list";
import { buttonClass } from "@/components/ui/button";
import { EmptyState, Page } from "@/components/ui/layout";
import { userOrSignIn } from "@/lib/server/auth/current-user";
import { listPartners } from "@/lib/server/partners/list-partners";
import { portalUrl } from "@/lib/server/sites/portal-url";
import { createPartnerAction } from "./actions";

export const metadata: Metadata = { title: "Partners" };

export default async function PartnersPage(props: {
  searchParams: Promise<{ after?: string }>;
}): Promise<ReactElement> {
  const user = await userOrSignIn();
  const { partners, next } = await listPartners(user, (await props.searchParams).after?.toString());
  return (
    <Page
      title="Partners"
      description="Each has a portal in its own brand."
      actions={
        user.isAdmin && (
          <NewPartnerDialog urlPattern={portalUrl("SLUG")} action={createPartnerAction} />
        )
      }
    >
      {partners.length > 0 ? (
        <PartnerList partners={partners} />
      ) : (
        <EmptyState
          icon={Building2}
          title="No partners yet"
          description="Create one and drop in its logo. Its portal is live within a minute."
        />
      )}
      {next && (
        <Link href={`/?after=${next}`} className={`${buttonClass()} self-end`}>
          Next page
        </Link>
      )}
    </Page>
  );
}
