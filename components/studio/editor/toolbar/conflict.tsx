import type { ReactElement } from "react";
import { useDraft } from "@/components/studio/editor/draft-context";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { CompiledDraft } from "@/lib/server/themes/get-draft";
import { changedFields, combine } from "@/lib/theme/document/edit";
import { listFields } from "@/lib/theme/document/labels";

export function Conflict({ theirs }: { theirs: CompiledDraft }): ReactElement {
  const { document: mine } = useWorkbench();
  const { saved, saver } = useDraft().autosave;
  const theirChanges = changedFields(saved.document, theirs.document);
  const differences = changedFields(mine, theirs.document);
  const clashes = changedFields(saved.document, mine).filter(
    (path) => theirChanges.includes(path) && differences.includes(path),
  );
  const choices = {
    "Keep both": combine(saved.document, mine, theirs.document),
    "Keep only mine": mine,
    "Keep only theirs": theirs.document,
  };
  return (
    <Notice tone="error">
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
        <div className="grow basis-80">
          <p className="font-medium">Someone else saved this draft while you were editing.</p>
          <p className="text-text-muted">
            They changed the {listFields(theirChanges)}.{" "}
            {clashes.length > 0
              ? `You changed the ${listFields(clashes)} too; there, “Keep both” takes yours.`
              : "You changed other things, so both can be kept."}
          </p>
        </div>
        <div className="flex flex-wrap gap-2">
          {Object.entries(choices).map(([label, document], index) => (
            <Button
              key={label}
              size="sm"
              variant={index === 0 ? "primary" : "secondary"}
              onClick={() => saver.continueFrom(theirs, document)}
            >
              {label}
            </Button>
          ))}
        </div>
      </div>
    </Notice>
  );
}
