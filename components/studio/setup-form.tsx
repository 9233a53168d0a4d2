"use client";

import { Upload } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactElement, useState } from "react";
import { z } from "zod";
import { uploadStudioLogo } from "@/components/studio/admin/studio-logo";
import { Button } from "@/components/ui/button";
import { CheckField, TextField } from "@/components/ui/field";
import { FileButton } from "@/components/ui/file-button";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import { newAccountSchema } from "@/lib/schemas/accounts";
import { namingSchema } from "@/lib/schemas/studio";
import type { ActionResult } from "@/lib/validation/action-result";

const withPassword = newAccountSchema.extend({ ...namingSchema.shape, withDemo: z.boolean() });
const withoutPassword = withPassword.partial({ password: true });

export type SetupValues = z.input<typeof withoutPassword>;

export function SetupForm(props: {
  /** The single sign-on provider's name, when passwords are off. */
  onlyProvider?: string;
  action: (values: SetupValues) => Promise<ActionResult>;
}): ReactElement {
  const { onlyProvider } = props;
  const router = useRouter();
  const [logo, setLogo] = useState<File>();

  async function finish(): Promise<void> {
    if (!logo) return router.replace("/");
    // Only now is there an admin, who alone may send a body this large.
    const next = await uploadStudioLogo(logo).then(
      () => "/",
      () => "/admin/studio?logo=refused",
    );
    location.replace(next);
  }

  const form = useActionForm<SetupValues, unknown>({
    schema: onlyProvider ? withoutPassword : withPassword,
    defaultValues: {},
    action: props.action,
    onDone: finish,
  });
  return (
    <form {...form.formProps} className="flex flex-col gap-4">
      <TextField label="Your name" autoComplete="name" {...form.field("name")} />
      <TextField
        label="Email"
        type="email"
        autoComplete="username"
        hint={
          onlyProvider && `The address that ${onlyProvider} knows you by. You will sign in there.`
        }
        {...form.field("email")}
      />
      {!onlyProvider && (
        <TextField
          label="Password"
          type="password"
          autoComplete="new-password"
          hint="At least 10 characters."
          {...form.field("password")}
        />
      )}
      <TextField
        label="Company or product"
        autoComplete="organization"
        hint="What partners see the studio called. You can give this and a logo later."
        {...form.field("studioName")}
      />
      <FileButton onFile={setLogo}>
        <Upload /> <span className="truncate">{logo?.name ?? "Choose a logo"}</span>
      </FileButton>
      <CheckField
        label="Add four demo partners"
        hint="Fictional brands with finished portals, to look around in."
        {...form.register("withDemo")}
      />
      <Notice tone="error">{form.error}</Notice>
      <Button {...form.submitProps} className="mt-2">
        Create admin
      </Button>
    </form>
  );
}
