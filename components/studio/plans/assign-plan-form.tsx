"use client";

import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import { type Assignment, assignmentSchema } from "@/lib/schemas/plans";
import type { ActionResult } from "@/lib/validation/action-result";
import { PlanField, type PlanOption } from "./plan-field";

interface Props {
  plan: string | null;
  plans: PlanOption[];
  action: (values: Assignment) => Promise<ActionResult>;
}

export function AssignPlanForm({ plan, plans, action }: Props): ReactElement {
  const defaultValues = { plan: plan ?? "" };
  const form = useActionForm({ schema: assignmentSchema, defaultValues, action });
  const isSaved = form.formState.isSubmitSuccessful && form.watch("plan") === defaultValues.plan;
  return (
    <form {...form.formProps} className="flex max-w-md flex-col gap-4">
      <PlanField
        plans={plans}
        hint="A smaller plan deletes nothing, and the portal stays as it is."
        defaultValue={defaultValues.plan}
        {...form.field("plan")}
      />
      <Notice tone="error">{form.error}</Notice>
      <div className="flex items-center gap-3">
        <Button {...form.submitProps}>Change plan</Button>
        <p role="status" className="text-sm text-text-muted">
          {isSaved && "Saved"}
        </p>
      </div>
    </form>
  );
}
