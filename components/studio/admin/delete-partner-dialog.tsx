"use client";

import type { ReactElement } from "react";
import { useLeave } from "@/components/studio/use-leave";
import { Button } from "@/components/ui/button";
import { Dialog, DialogButtons } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import { type Deletion, deletionSchema } from "@/lib/schemas/partners";
import type { ActionResult } from "@/lib/validation/action-result";

interface Props {
  slug: string;
  name: string;
  action: (values: Deletion) => Promise<ActionResult>;
}

export function DeletePartnerDialog(props: Props): ReactElement {
  return (
    <Dialog
      title={`Delete ${props.name}?`}
      description="Its portal, themes, history, domains, content, members and files go for good. This cannot be undone."
      trigger={<Button className="text-error">Delete partner</Button>}
    >
      <DeletionForm {...props} />
    </Dialog>
  );
}

function DeletionForm({ slug, action }: Props): ReactElement {
  const onDone = useLeave();
  const form = useActionForm({
    schema: deletionSchema(slug),
    defaultValues: { confirm: "" },
    action,
    onDone,
  });
  return (
    <form {...form.formProps} className="flex flex-col gap-4 wrap-anywhere">
      <TextField
        label={`Type “${slug}” to confirm`}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        {...form.field("confirm")}
      />
      <Notice tone="error">{form.error}</Notice>
      <DialogButtons>
        <Button {...form.submitProps} variant="danger">
          Delete for good
        </Button>
      </DialogButtons>
    </form>
  );
}
