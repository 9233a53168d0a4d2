import type { Metadata } from "next";
import type { ReactElement } from "react";
import { ExportPartner } from "@/components/studio/admin/export-partner";
import { ExternalIdForm } from "@/components/studio/admin/external-id-form";
import { PartnerControls } from "@/components/studio/admin/partner-controls";
import { NameForm } from "@/components/studio/name-form";
import { AssignPlanForm } from "@/components/studio/plans/assign-plan-form";
import { OwnPlan } from "@/components/studio/plans/own-plan";
import { Card, Page, Section } from "@/components/ui/layout";
import { requirePartner } from "@/lib/server/auth/access";
import { describePartner } from "@/lib/server/partners/describe-partner";
import { getPartnerPlan } from "@/lib/server/partners/get-partner-plan";
import { listPlans } from "@/lib/server/plans/find-plans";
import { loadAsUser } from "@/lib/server/web/page";
import {
  assignPlanAction,
  deletePartnerAction,
  renamePartnerAction,
  setExternalIdAction,
  setSuspendedAction,
} from "./actions";

export const metadata: Metadata = { title: "Settings" };

export default async function SettingsPage(props: {
  params: Promise<{ partner: string }>;
}): Promise<ReactElement> {
  const params = await props.params;
  const [isAdmin, partner, ownPlan, plans] = await loadAsUser((actor) =>
    Promise.all([
      actor.isAdmin,
      requirePartner(actor, params.partner, "owner").then(describePartner),
      getPartnerPlan(actor, params.partner),
      actor.isAdmin ? listPlans(actor) : [],
    ]),
  );
  const { slug, name, url } = partner;
  return (
    <Page
      title="Settings"
      description={<span className="wrap-anywhere">This partner’s permanent address is {url}</span>}
    >
      <Card className="p-4 sm:p-6">
        <NameForm
          of="partner"
          name={name}
          hint="Used in the studio. The name that visitors see is set under Brand."
          action={renamePartnerAction.bind(null, slug)}
        />
      </Card>
      <OwnPlan {...ownPlan} />
      <ExportPartner slug={slug} />
      {isAdmin && (
        <Section title="For admins">
          {plans.length > 0 && (
            <Card className="p-4 sm:p-6">
              <AssignPlanForm
                plan={partner.plan}
                plans={plans}
                action={assignPlanAction.bind(null, slug)}
              />
            </Card>
          )}
          <Card className="p-4 sm:p-6">
            <ExternalIdForm
              externalId={partner.externalId}
              action={setExternalIdAction.bind(null, slug)}
            />
          </Card>
          <PartnerControls
            partner={partner}
            setSuspended={setSuspendedAction.bind(null, slug)}
            remove={deletePartnerAction.bind(null, slug)}
          />
        </Section>
      )}
    </Page>
  );
}
