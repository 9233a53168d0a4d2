import { zodResolver } from "@hookform/resolvers/zod";
import { useEffect, useMemo, useState } from "react";
import { type Resolver, useForm, type UseFormReturn } from "react-hook-form";
import { z } from "zod";
import {
  documentSchema,
  type ThemeDocument,
  type ThemeSettings,
  withDefaults,
} from "@/lib/theme/document";
import { mergePatch } from "@/lib/theme/document/merge-patch";
import { resolveTheme } from "@/lib/theme/resolve";
import type { ThemeTokens } from "@/lib/theme/tokens";

/** A control unsets its field with null, because react-hook-form refills undefined. */
const formSchema = z.preprocess((values) => mergePatch({}, values), documentSchema);

export interface ThemeForm {
  form: UseFormReturn<ThemeDocument>;
  /** The last valid state of the form, which is what the preview shows. */
  document: ThemeDocument;
  settings: ThemeSettings;
  tokens: ThemeTokens;
}

export function useThemeForm(initial: ThemeDocument): ThemeForm {
  const form = useForm<ThemeDocument>({
    resolver: zodResolver(
      formSchema as z.ZodType<ThemeDocument, ThemeDocument>,
    ) as Resolver<ThemeDocument>,
    defaultValues: initial,
    mode: "onTouched",
  });
  const [document, setDocument] = useState(() => formSchema.parse(initial));

  useEffect(
    () =>
      form.subscribe({
        formState: { values: true },
        callback: ({ values }) => setDocument((last) => formSchema.safeParse(values).data ?? last),
      }),
    [form],
  );

  const look = useMemo(
    () => ({ document, settings: withDefaults(document), tokens: resolveTheme(document) }),
    [document],
  );
  return { form, ...look };
}
