import type { ComponentProps, ReactElement } from "react";
import { SelectField } from "@/components/ui/field";
import type { Plan } from "@/lib/plans/plan";

export type PlanOption = Pick<Plan, "slug" | "name">;

type Props = Omit<ComponentProps<typeof SelectField>, "label"> & { plans: PlanOption[] };

export function PlanField({ plans, ...field }: Props): ReactElement {
  return (
    <SelectField label="Plan" {...field}>
      <option value="">No plan: all is allowed</option>
      {plans.map(({ slug, name }) => (
        <option key={slug} value={slug}>
          {name}
        </option>
      ))}
    </SelectField>
  );
}
