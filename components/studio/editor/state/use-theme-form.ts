import { zodResolver } from "@hookform/resolvers/zod";
import { useEffect, useMemo, useState, useSyncExternalStore } from "react";
import { type Resolver, useForm, type UseFormReturn } from "react-hook-form";
import type { z } from "zod";
import {
  type FieldPath,
  type ThemeDocument,
  type ThemeSettings,
  withDefaults,
} from "@/lib/theme/document";
import { changedFields, type FieldValues, valueAt, withFields } from "@/lib/theme/document/edit";
import { FIELDS } from "@/lib/theme/document/field-list";
import { resolveTheme } from "@/lib/theme/resolve";
import type { ThemeTokens } from "@/lib/theme/tokens";
import { formSchema, type FormValues, readForm, toFormValues } from "./form-values";
import { EditHistory } from "./history";

/** These never change, and act on the latest document, so they are safe after an `await`. */
export interface Edits {
  current: () => ThemeDocument;
  /** Replaces the document, as one step that can be undone. */
  apply: (document: ThemeDocument) => void;
  set: (values: FieldValues) => void;
  /** Drops what was typed but never became part of the document, as it is invalid. */
  dropInvalid: () => void;
  undo: () => void;
  redo: () => void;
  subscribe: (listener: () => void) => () => void;
}

export interface ThemeForm {
  form: UseFormReturn<FormValues>;
  edits: Edits;
  /** The last valid value of each field, which is what is previewed and saved. */
  document: ThemeDocument;
  settings: ThemeSettings;
  tokens: ThemeTokens;
  canUndo: boolean;
  canRedo: boolean;
}

const resolver = zodResolver(
  formSchema as z.ZodType<FormValues, FormValues>,
) as Resolver<FormValues>;

/** Keeps a form and a history in step, whichever of them moves. */
function link(
  form: UseFormReturn<FormValues>,
  history: EditHistory,
): { edits: Edits; onInput: (values: FormValues) => void } {
  let isFilling = false;
  const current = (): ThemeDocument => history.read().present;

  function fill(paths: FieldPath[]): void {
    isFilling = true;
    for (const path of paths) form.setValue(path, valueAt(current(), path) ?? null);
    isFilling = false;
    if (paths.length > 0) form.clearErrors(paths);
  }

  // Only what changed is written, so that text half typed in another field stays.
  function move(step: () => void): void {
    const before = current();
    step();
    fill(changedFields(before, current()));
  }
  const apply = (document: ThemeDocument): void => move(() => history.record(document));

  return {
    edits: {
      current,
      apply,
      set: (values) => apply(withFields(current(), values)),
      dropInvalid: () => {
        const paths = FIELDS.map(({ path }) => path);
        fill(paths.filter((path) => form.getFieldState(path).invalid));
      },
      undo: () => move(() => history.undo()),
      redo: () => move(() => history.redo()),
      subscribe: history.subscribe,
    },
    onInput: (values) => {
      if (!isFilling) history.record(readForm(values, current()), performance.now());
    },
  };
}

export function useThemeForm(initial: ThemeDocument): ThemeForm {
  const [defaultValues] = useState(() => toFormValues(initial));
  const form = useForm<FormValues>({ resolver, defaultValues, mode: "onTouched" });
  const [history] = useState(() => new EditHistory(initial));
  const [{ edits, onInput }] = useState(() => link(form, history));
  const { past, present, future } = useSyncExternalStore(
    history.subscribe,
    history.read,
    history.read,
  );

  const { subscribe } = form;
  useEffect(
    () => subscribe({ formState: { values: true }, callback: ({ values }) => onInput(values) }),
    [subscribe, onInput],
  );

  const look = useMemo(
    () => ({ document: present, settings: withDefaults(present), tokens: resolveTheme(present) }),
    [present],
  );
  return { form, edits, ...look, canUndo: past.length > 0, canRedo: future.length > 0 };
}
