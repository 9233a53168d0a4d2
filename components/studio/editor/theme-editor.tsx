"use client";

import { type ReactElement, useState } from "react";
import { FormProvider } from "react-hook-form";
import { PreviewFrame } from "@/components/studio/preview/preview-frame";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Section } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { showRefusal } from "@/components/ui/use-action-form";
import type { Draft } from "@/lib/server/themes/get-draft";
import type { Published } from "@/lib/server/themes/publish-theme";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import type { ThemeDocument } from "@/lib/theme/document";
import { explainRole } from "@/lib/theme/explain";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";
import { ColorField } from "./color-field";
import { ContrastSection } from "./contrast-section";
import { LogoSection } from "./logo-section";
import { useThemeForm } from "./use-theme-form";

const SEEDS = { primary: "Primary colour", secondary: "Secondary colour", accent: "Accent colour" };

interface Props {
  themeRef: ThemeRef;
  draft: Draft;
  save: (ref: ThemeRef, draft: Draft) => Promise<ActionResult<Draft>>;
  publish: (ref: ThemeRef, revision: number) => Promise<ActionResult<Published>>;
}

export function ThemeEditor({ themeRef, draft, save, publish }: Props): ReactElement {
  const theme = useThemeForm(draft.document);
  const { form, tokens, settings } = theme;
  const { errors, isSubmitting } = form.formState;
  const [saved, setSaved] = useState({
    revision: draft.revision,
    json: JSON.stringify(theme.document),
    note: "",
  });

  async function submit(document: ThemeDocument, andPublish: boolean): Promise<void> {
    try {
      const { revision } = await unwrap(save(themeRef, { document, revision: saved.revision }));
      const state = { revision, json: JSON.stringify(document), note: "Draft saved" };
      setSaved(state);
      if (!andPublish) return;
      const { version } = await unwrap(publish(themeRef, revision));
      setSaved({ ...state, note: `Version ${version} is live` });
    } catch (error) {
      showRefusal(form, error);
    }
  }

  return (
    <main className="grid grow lg:min-h-0 lg:basis-0 lg:grid-cols-[minmax(22rem,3fr)_7fr]">
      <h1 className="sr-only">Brand editor</h1>
      <FormProvider {...form}>
        <form
          method="post"
          onSubmit={form.handleSubmit((document) => submit(document, false))}
          className="flex min-h-0 min-w-0 flex-col bg-surface lg:border-r"
        >
          <div className="relative flex grow flex-col gap-8 overflow-y-auto p-4 sm:p-6">
            <LogoSection partner={themeRef.partner} theme={theme} />
            <Section title="Colours">
              {(["primary", "secondary", "accent"] as const).map((seed) => (
                <ColorField
                  key={seed}
                  name={`seeds.${seed}`}
                  label={SEEDS[seed]}
                  derived={tokens.colors.light[seed]}
                  hint={settings.seeds[seed] && explainRole(theme, "light", seed)}
                />
              ))}
            </Section>
            <Section title="Wording">
              <TextField
                label="Name"
                error={errors.brand?.name?.message}
                {...form.register("brand.name")}
              />
              <TextField
                label="Tagline"
                error={errors.brand?.tagline?.message}
                {...form.register("brand.tagline")}
              />
            </Section>
            <ContrastSection tokens={tokens} />
          </div>
          <div className="sticky bottom-0 flex flex-col gap-3 border-t bg-surface px-4 py-3 sm:px-6">
            <Notice tone="error">{errors.root?.message}</Notice>
            <div className="flex items-center gap-2">
              <p role="status" className="grow text-xs text-text-muted">
                {saved.json === JSON.stringify(theme.document) ? saved.note : "Unsaved changes"}
              </p>
              <Button type="submit" disabled={isSubmitting}>
                Save draft
              </Button>
              <Button
                variant="primary"
                busy={isSubmitting}
                onClick={form.handleSubmit((document) => submit(document, true))}
              >
                Publish
              </Button>
            </div>
          </div>
        </form>
      </FormProvider>
      <div className="min-w-0 bg-background-alt">
        <PreviewFrame
          src={`/preview/${themeRef.partner}/${themeRef.theme}`}
          settings={settings}
          tokens={tokens}
        />
      </div>
    </main>
  );
}
