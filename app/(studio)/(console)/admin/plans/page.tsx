import { Layers, Plus } from "lucide-react";
import type { Metadata } from "next";
import type { ReactElement } from "react";
import { PlanCard } from "@/components/studio/plans/plan-card";
import { PlanDialog } from "@/components/studio/plans/plan-dialog";
import { Button } from "@/components/ui/button";
import { EmptyState, Page } from "@/components/ui/layout";
import { settings } from "@/lib/server/infra/settings";
import { limitsOf } from "@/lib/server/plans/enforce-plan";
import { listPlans } from "@/lib/server/plans/find-plans";
import { listPresets } from "@/lib/server/presets/find-presets";
import { loadAsUser } from "@/lib/server/web/page";
import { createPlanAction, deletePlanAction, updatePlanAction } from "./actions";

export const metadata: Metadata = { title: "Plans" };

export default async function PlansPage(): Promise<ReactElement> {
  const [plans, presets] = await loadAsUser((actor) =>
    Promise.all([listPlans(actor), listPresets(actor)]),
  );
  const choices = {
    presets: presets.map(({ slug, name, archived }) => ({ slug, name, archived })),
    storageMb: settings().STORAGE_QUOTA_MB,
  };
  return (
    <Page
      title="Plans"
      description="What each tier may add. A partner with no plan is allowed everything."
      actions={
        <PlanDialog
          choices={choices}
          action={createPlanAction}
          trigger={
            <Button variant="primary">
              <Plus /> New plan
            </Button>
          }
        />
      }
    >
      {plans.length === 0 ? (
        <EmptyState
          icon={Layers}
          title="No plans yet"
          description="Make one for each tier that you sell, then choose it under a partner’s Settings or by the API."
        />
      ) : (
        <ul className="grid gap-6 sm:grid-cols-2 lg:grid-cols-3">
          {plans.map((plan) => (
            <PlanCard
              key={plan.slug}
              {...{ plan, choices }}
              limits={limitsOf(plan)}
              update={updatePlanAction.bind(null, plan.slug)}
              remove={deletePlanAction.bind(null, plan.slug)}
            />
          ))}
        </ul>
      )}
    </Page>
  );
}
