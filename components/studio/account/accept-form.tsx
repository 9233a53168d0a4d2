"use client";

import type { ReactElement } from "react";
import { z } from "zod";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import type { ActionResult } from "@/lib/validation/action-result";

export function AcceptForm({ action }: { action: () => Promise<ActionResult> }): ReactElement {
  const form = useActionForm({ schema: z.object({}), defaultValues: {}, action: () => action() });
  return (
    <form {...form.formProps} className="flex flex-col gap-4">
      <Notice tone="error">{form.error}</Notice>
      <Button {...form.submitProps}>Accept invitation</Button>
    </form>
  );
}
