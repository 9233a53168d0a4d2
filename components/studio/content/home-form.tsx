import Link from "next/link";
import { type ComponentProps, type ReactElement, useEffect, useState } from "react";
import { useWatch } from "react-hook-form";
import { type BrandField, fieldUrl } from "@/components/studio/preview/fields";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Section } from "@/components/ui/layout";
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
  /** What visitors get where a field is left empty. */
  standard: { heading: string; actionLabel: string };
  save: (partner: string, home: HomeInput) => Promise<ActionResult<HomeText>>;
  onType: (home: HomeText) => void;
}

export function HomeForm({ desk, standard, save, onType }: Props): ReactElement {
  const { home } = desk.content;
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
  const typed = useWatch({ control: form.control });
  useEffect(() => onType(typed as HomeText), [typed, onType]);

  const field = (
    name: keyof HomeText,
  ): ReturnType<typeof form.field> & ComponentProps<"input"> & { "data-field": string } => ({
    ...form.field(name),
    "data-field": `home.${name}`,
    defaultValue: home[name],
    readOnly: !desk.canEdit,
    autoComplete: "off",
  });
  const link = (field: BrandField, text: string): ReactElement => (
    <Link
      href={fieldUrl(desk, field)}
      prefetch={false}
      className="font-medium text-text underline underline-offset-2"
    >
      {text}
    </Link>
  );
  return (
    <Section
      title="Home page"
      description={
        <>
          Its {link("brand.tagline", "tagline")} and {link("brand.banner", "banner")} are published
          with the brand.
        </>
      }
    >
      <form {...form.formProps} className="flex flex-col gap-4">
        <KeptNotice {...kept} />
        <TextField label="Heading" placeholder={standard.heading} {...field("heading")} />
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField
            label="Button text"
            placeholder={standard.actionLabel}
            {...field("actionLabel")}
          />
          <TextField
            label="Button link"
            placeholder="/sign-in"
            hint="A web or email address, or a page."
            {...field("actionLink")}
          />
        </div>
        <TextField label="Heading above the items" placeholder="None" {...field("itemsHeading")} />
        <Notice tone="error">{form.error}</Notice>
        {desk.canEdit && (
          <div className="flex items-center gap-4">
            <Button {...form.submitProps}>Save wording</Button>
            <SaveStatus isDirty={form.formState.isDirty} hasSaved={hasSaved} />
          </div>
        )}
      </form>
    </Section>
  );
}
