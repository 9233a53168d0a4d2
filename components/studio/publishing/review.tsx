import type { ReactElement } from "react";
import { type FieldError, get, useFormState } from "react-hook-form";
import { useDraft } from "@/components/studio/editor/draft-context";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Notice } from "@/components/ui/notice";
import type { Look } from "@/lib/server/themes/stored-look";
import { diffLooks, type FieldChange } from "@/lib/theme/diff";
import type { FieldPath } from "@/lib/theme/document";
import { takeFields } from "@/lib/theme/document/edit";
import { FIELDS } from "@/lib/theme/document/field-list";
import { labelOf } from "@/lib/theme/document/labels";
import { resolveTheme } from "@/lib/theme/resolve";

/** The draft as publishing would take it. */
export interface Review extends Look {
  changes: FieldChange[];
  /** Invalid fields, which keep their last valid value. */
  leftOut: { path: FieldPath; message?: string }[];
}

/** Undefined unless the Publish dialog is open, since every step of a colour drag renders it. */
export function useReview(live: Look): Review | undefined {
  const { form, document: typed } = useWorkbench();
  const { autosave, isPublishing } = useDraft();
  const { errors } = useFormState({ control: form.control });
  if (!isPublishing) return undefined;

  const { refused, saved } = autosave;
  const document = takeFields(
    typed,
    saved.document,
    refused.map(({ path }) => path),
  );
  const look = { document, tokens: resolveTheme(document) };
  const leftOut = FIELDS.flatMap(({ path }) => {
    // A list has an error for each entry at fault.
    const invalid = [get(errors, path)].flat().find(Boolean) as FieldError | undefined;
    const fault = invalid ?? refused.find((field) => field.path === path);
    return fault ? { path, message: fault.message } : [];
  });
  return { ...look, changes: diffLooks(live, look), leftOut };
}

export function LeftOutNotice({ fields }: { fields: Review["leftOut"] }): ReactElement | undefined {
  if (fields.length === 0) return undefined;
  return (
    <Notice tone="warning">
      <p>What you typed here is invalid, and is left out. The last valid value is used.</p>
      <ul aria-label="Left out" className="mt-1">
        {fields.map(({ path, message }) => (
          <li key={path}>
            <span className="font-medium">{labelOf(path)}:</span>{" "}
            <span className="text-text-muted">{message}</span>
          </li>
        ))}
      </ul>
    </Notice>
  );
}
