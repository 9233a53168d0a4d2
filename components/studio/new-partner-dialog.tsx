"use client";

import { Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { DialogForm } from "@/components/ui/dialog-form";
import { TextField } from "@/components/ui/field";
import { useActionForm } from "@/components/ui/use-action-form";
import { slugify } from "@/lib/routing/slug";
import { type NewPartner, newPartnerSchema } from "@/lib/schemas/partners";
import type { ActionResult } from "@/lib/validation/action-result";
import { PlanField, type PlanOption } from "./plans/plan-field";

interface Props {
  /** A portal's URL with `SLUG` where the slug goes. */
  urlPattern: string;
  plans: PlanOption[];
  action: (values: NewPartner) => Promise<ActionResult<{ slug: string }>>;
}

export function NewPartnerDialog(props: Props): ReactElement {
  return (
    <Dialog
      title="New partner"
      description="Its portal goes live at once, ready for a logo."
      trigger={
        <Button variant="primary">
          <Plus /> New partner
        </Button>
      }
    >
      <NewPartnerForm {...props} />
    </Dialog>
  );
}

function NewPartnerForm({ urlPattern, plans, action }: Props): ReactElement {
  const router = useRouter();
  const form = useActionForm({
    schema: newPartnerSchema,
    defaultValues: { name: "", slug: "", plan: "" },
    action,
    onDone: ({ slug }) => router.push(`/partners/${slug}/themes/default`),
  });
  const [name, slug] = form.watch(["name", "slug"]);
  const nameField = form.field("name");
  return (
    <DialogForm form={form} submitLabel="Create partner">
      <TextField
        label="Name"
        autoComplete="off"
        {...nameField}
        onChange={(event) => {
          // The address follows the name until it is edited by hand.
          if (slug === slugify(name)) form.setValue("slug", slugify(event.target.value));
          return nameField.onChange(event);
        }}
      />
      <TextField
        label="Address"
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        hint={urlPattern.replace("SLUG", slugify(slug) || "…")}
        {...form.field("slug")}
      />
      {plans.length > 0 && <PlanField plans={plans} {...form.field("plan")} />}
    </DialogForm>
  );
}
