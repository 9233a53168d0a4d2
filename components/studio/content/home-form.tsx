"use client";

import { type ComponentProps, type ReactElement, useState } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Card, Section } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { useActionForm } from "@/components/ui/use-action-form";
import type { HomeText } from "@/lib/portal/portal";
import { type HomeInput, homeSchema } from "@/lib/schemas/content";
import type { ActionResult } from "@/lib/validation/action-result";
import type { Desk } from "./desk";
import { KeptNotice, SaveStatus } from "./kept-notice";
import { type KeptText, useKeptText } from "./use-kept-text";

interface Props {
  desk: Desk;
  home: HomeText;
  /** What visitors get where a field is left empty. */
  standard: { heading: string; actionLabel: string };
  save: (partner: string, home: HomeInput) => Promise<ActionResult<HomeText>>;
}

export function HomeForm({ desk, home, standard, save }: Props): ReactElement {
  const [hasSaved, setHasSaved] = useState(false);
  const form = useActionForm<HomeInput, HomeText>({
    schema: homeSchema,
    defaultValues: home,
    action: async (values) => {
      const result = await save(desk.partner, values);
      if ("value" in result) kept.settle(values, result.value);
      return result;
    },
    onDone: () => setHasSaved(true),
  });
  const kept: KeptText<HomeInput> = useKeptText<HomeInput>(form, `${desk.draftsKey} home`, home);
  const field = (
    name: keyof HomeText,
  ): ReturnType<typeof form.field> & ComponentProps<"input"> => ({
    ...form.field(name),
    defaultValue: home[name],
    readOnly: !desk.canEdit,
    autoComplete: "off",
  });
  return (
    <Section
      title="Home page"
      description="The tagline and the banner belong to the brand, and are set there."
    >
      <Card>
        <form {...form.formProps} className="flex flex-col gap-4 p-4 sm:p-6">
          <KeptNotice {...kept} />
          <div className="grid gap-4 sm:grid-cols-2">
            <TextField label="Heading" placeholder={standard.heading} {...field("heading")} />
            <TextField
              label="Heading above the items"
              placeholder="None"
              {...field("itemsHeading")}
            />
            <TextField
              label="Button text"
              placeholder={standard.actionLabel}
              {...field("actionLabel")}
            />
            <TextField
              label="Button link"
              placeholder="/sign-in"
              hint="A web address, an email address, or a page such as /about."
              {...field("actionLink")}
            />
          </div>
          <Notice tone="error">{form.error}</Notice>
          {desk.canEdit && (
            <div className="flex items-center gap-4">
              <Button {...form.submitProps}>Save wording</Button>
              <SaveStatus isDirty={form.formState.isDirty} hasSaved={hasSaved} />
            </div>
          )}
        </form>
      </Card>
    </Section>
  );
}
