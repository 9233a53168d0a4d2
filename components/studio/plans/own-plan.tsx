import type { ReactElement } from "react";
import { Card } from "@/components/ui/layout";
import type { PartnerPlan } from "@/lib/server/partners/get-partner-plan";
import { PlanTerms } from "./plan-terms";
import { UpgradeLink } from "./upgrade-link";

/** A partner's plan, and how much of it is used. With no plan there is nothing to say. */
export function OwnPlan({ plan, limits, used }: PartnerPlan): ReactElement | null {
  if (!plan) return null;
  const isOver = (["domains", "themes", "storageBytes"] as const).some(
    (key) => used[key] > limits[key],
  );
  return (
    <Card className="flex flex-col gap-4 p-4 pb-2 sm:p-6 sm:pb-4">
      <div className="flex items-center justify-between gap-4">
        <div className="min-w-0">
          <h2 className="font-semibold tracking-tight wrap-anywhere">
            <bdi>{plan.name}</bdi> plan
          </h2>
          {isOver && (
            <p className="mt-1 text-sm text-text-muted">
              You have more than it includes. All of that keeps working, but you cannot add to it.
            </p>
          )}
        </div>
        <UpgradeLink url={plan.upgradeUrl} />
      </div>
      <PlanTerms
        {...{ plan, limits, used }}
        className="gap-x-10 sm:grid sm:grid-flow-col sm:grid-cols-2 sm:grid-rows-4"
      />
    </Card>
  );
}
