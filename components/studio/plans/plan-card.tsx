import { Trash2 } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { IconButton } from "@/components/ui/icon-button";
import type { Amounts } from "@/lib/plans/plan";
import type { PlanChange } from "@/lib/schemas/plans";
import type { ListedPlan } from "@/lib/server/plans/find-plans";
import type { ActionResult } from "@/lib/validation/action-result";
import { plural } from "@/lib/validation/plural";
import { PlanDialog } from "./plan-dialog";
import type { PlanChoices } from "./plan-form";
import { PlanTerms } from "./plan-terms";

interface Props {
  plan: ListedPlan;
  limits: Amounts;
  choices: PlanChoices;
  update: (change: PlanChange) => Promise<ActionResult>;
  remove: () => Promise<ActionResult>;
}

export function PlanCard({ plan, limits, choices, update, remove }: Props): ReactElement {
  const { slug, name, partners } = plan;
  return (
    <li aria-label={name} className="min-w-0 rounded-lg border bg-surface p-4 shadow-sm">
      <h2 className="truncate font-semibold">{name}</h2>
      <p className="mt-0.5 mb-3 flex justify-between gap-4 text-sm text-text-muted">
        <code className="truncate text-xs/5">{slug}</code>
        {partners === 0 ? (
          <span className="shrink-0">No partners</span>
        ) : (
          <Link href={`/?plan=${slug}`} prefetch={false} className="shrink-0 underline">
            {plural(partners, "partner")}
          </Link>
        )}
      </p>
      <PlanTerms {...{ plan, limits }} />
      <div className="flex justify-between border-t pt-4">
        <PlanDialog
          {...{ plan, choices }}
          action={update}
          trigger={
            <Button size="sm" aria-label={`Edit ${name}`}>
              Edit
            </Button>
          }
        />
        {partners === 0 && (
          <ConfirmDialog
            title={`Delete ${name}?`}
            description="No partner is on it. A program that assigns it will be refused."
            confirmLabel="Delete plan"
            action={remove}
            trigger={<IconButton icon={Trash2} label="Delete" subject={name} />}
          />
        )}
      </div>
    </li>
  );
}
