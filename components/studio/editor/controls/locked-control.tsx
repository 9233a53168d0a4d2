import type { ReactElement } from "react";
import { useDraft } from "@/components/studio/editor/draft-context";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Locked } from "@/components/studio/plans/locked";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { TextArea, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import type { Lock } from "@/lib/plans/plan";
import type { FieldPath } from "@/lib/theme/document";
import { valueAt } from "@/lib/theme/document/edit";
import { labelOf, listFields } from "@/lib/theme/document/labels";
import { FontUploads } from "./font-uploads";

/** A field that the plan locks. What it already holds can be read and removed, but not changed. */
export function LockedControl({ path, lock }: { path: FieldPath; lock: Lock }): ReactElement {
  const { document, refused, edits, canEdit } = useWorkbench();
  const { saved } = useDraft().autosave;
  const value = valueAt(document, path);
  const isRefused = refused.some((issue) => issue.path === path);
  const { uploads = [], stylesheetUrl } = document.typography ?? {};
  const hasSome = path === "customCss" ? value : uploads.length > 0 || stylesheetUrl;
  return (
    <div className="flex flex-col gap-2 empty:hidden">
      {path === "typography.uploads" && uploads.length > 0 && <FontUploads isLocked />}
      {typeof value === "string" && value !== "" && (
        <>
          <KeptText path={path} value={value} />
          {canEdit && !isRefused && <Removal path={path} />}
        </>
      )}
      {isRefused && (
        <Notice tone="error">
          <p>Your plan does not allow this change, so it is not saved.</p>
          <Button
            size="sm"
            className="mt-2"
            onClick={() => edits.set({ [path]: valueAt(saved.document, path) })}
          >
            Discard the change
          </Button>
        </Notice>
      )}
      {/* The stylesheet comes just before the uploads, whose notice speaks for both. */}
      {path !== "typography.stylesheetUrl" && (
        <Locked
          lock={lock}
          note={Boolean(hasSome) && !isRefused && "What you have keeps working."}
        />
      )}
    </div>
  );
}

function KeptText({ path, value }: { path: FieldPath; value: string }): ReactElement {
  const props = { label: labelOf(path), value, readOnly: true };
  return path === "customCss" ? (
    <TextArea {...props} rows={6} wrap="off" className="font-mono" />
  ) : (
    <TextField {...props} />
  );
}

function Removal({ path }: { path: FieldPath }): ReactElement {
  const { edits } = useWorkbench();
  const name = listFields([path]);
  return (
    <ConfirmDialog
      title={`Remove the ${name}?`}
      description="On your plan you cannot add it again, so keep a copy if you may want it."
      confirmLabel="Remove"
      action={async () => ({ value: edits.set({ [path]: undefined }) })}
      trigger={
        <Button size="sm" className="self-start">
          Remove the {name}
        </Button>
      }
    />
  );
}
