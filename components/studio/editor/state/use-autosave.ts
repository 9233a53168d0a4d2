import { useEffect, useState, useSyncExternalStore } from "react";
import type { CompiledDraft, Draft } from "@/lib/server/themes/get-draft";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import type { FieldPath } from "@/lib/theme/document";
import { FIELDS } from "@/lib/theme/document/field-list";
import { listFields } from "@/lib/theme/document/labels";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";
import { AppError } from "@/lib/validation/errors";
import { browserBackup } from "./backup";
import { DraftSaver, type SaveState } from "./draft-saver";
import { request, themeUrl } from "./studio-requests";
import type { ThemeForm } from "./use-theme-form";

interface Options {
  themeRef: ThemeRef;
  /** Unsaved edits are kept for each user, since people share browsers. */
  userId: string;
  canEdit: boolean;
  draft: CompiledDraft;
  saveDraft: (ref: ThemeRef, draft: Draft) => Promise<ActionResult<CompiledDraft>>;
}

export interface Autosave extends SaveState {
  saver: DraftSaver;
  /** Saves what can be saved, and names the invalid fields that it left out. */
  saveValid: () => Promise<{ revision: number; leftOut: FieldPath[] }>;
  /** Saves pending edits and gives the draft's revision. Throws if any edit is left unsaved. */
  flush: () => Promise<number>;
}

export function useAutosave({ form, edits }: ThemeForm, options: Options): Autosave {
  const { themeRef, userId, canEdit, draft, saveDraft } = options;
  const [{ saver, load }] = useState(() => {
    const load = async (): Promise<CompiledDraft> =>
      (await request(themeUrl(themeRef, "draft"))).json();
    const save = (next: Draft): Promise<CompiledDraft> => unwrap(saveDraft(themeRef, next));
    const backup = browserBackup(`draft:${userId}:${themeRef.partner}/${themeRef.theme}`);
    return { saver: new DraftSaver(draft, { ...edits, save, load, backup }), load };
  });
  const state = useSyncExternalStore(saver.subscribe, saver.read, saver.read);

  useEffect(() => {
    if (!canEdit) return;
    saver.recover();
    const unsubscribe = edits.subscribe(() => saver.edited());
    const listening = new AbortController();
    const { signal } = listening;
    const saveNow = (): void => void saver.save();
    const warn = (event: Event): void => {
      if (!saver.read().isPending) return;
      saveNow();
      event.preventDefault();
    };
    window.addEventListener("online", saveNow, { signal });
    window.addEventListener("beforeunload", warn, { signal });
    document.addEventListener("visibilitychange", saveNow, { signal });
    return () => {
      unsubscribe();
      listening.abort();
      void saver.close();
    };
  }, [saver, edits, canEdit]);

  useEffect(() => saver.catchUp(draft), [saver, draft]);

  // The back button brings the page as it was first loaded. If this fails, the first save finds out.
  useEffect(() => {
    load().then(
      (latest) => saver.catchUp(latest),
      () => undefined,
    );
  }, [saver, load]);

  async function saveValid(): ReturnType<Autosave["saveValid"]> {
    await Promise.all([form.trigger(), saver.save()]);
    const { failure, theirs, refused, saved } = saver.read();
    if (failure) throw failure;
    if (theirs) throw new AppError("stale", "Someone else has changed the draft. Choose first.");
    const leftOut = FIELDS.map(({ path }) => path).filter(
      (path) => form.getFieldState(path).invalid || refused.some((field) => field.path === path),
    );
    return { revision: saved.revision, leftOut };
  }

  async function flush(): Promise<number> {
    const { revision, leftOut } = await saveValid();
    if (leftOut.length === 0) return revision;
    throw new AppError("invalid", `First correct the ${listFields(leftOut)}.`);
  }
  return { ...state, saver, saveValid, flush };
}
