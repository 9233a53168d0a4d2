"use client";

import { type ReactElement, useState } from "react";
import { Dialog } from "@/components/ui/dialog";
import { PlanForm, type PlanFormProps } from "./plan-form";

type Props = Omit<PlanFormProps, "onDone"> & { trigger: ReactElement };

export function PlanDialog({ trigger, ...form }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      wide
      {...{ open, trigger }}
      onOpenChange={setOpen}
      title={form.plan ? `Edit ${form.plan.name}` : "New plan"}
      description="A plan limits what its partners can add. Whatever they already have keeps working."
    >
      <PlanForm {...form} onDone={() => setOpen(false)} />
    </Dialog>
  );
}
