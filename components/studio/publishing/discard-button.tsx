import { Eraser, Undo2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useDraft } from "@/components/studio/editor/draft-context";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import type { ThemeDocument } from "@/lib/theme/document";
import { unwrap } from "@/lib/validation/action-result";
import type { ToolProps } from "./actions";

/** It asks nothing first. Instead it turns into its own undo, until the next edit. */
export function DiscardButton({ themeRef, actions }: ToolProps): ReactElement | undefined {
  const { document, edits } = useWorkbench();
  const { autosave, hasUnpublishedChanges } = useDraft();
  const [last, setLast] = useState<{ before: ThemeDocument; after: ThemeDocument }>();
  const [hasFailed, setFailed] = useState(false);
  const task = useTask();
  const canUndo = last?.after === document;

  async function discard(): Promise<void> {
    const { revision } = await autosave.saveValid();
    const before = edits.current();
    const draft = await unwrap(actions.discardDraft(themeRef, revision));
    autosave.saver.continueFrom(draft, draft.document);
    edits.dropInvalid();
    setLast({ before, after: edits.current() });
  }

  async function onClick(): Promise<void> {
    if (canUndo) edits.apply(last.before);
    else setFailed(!(await task.run(discard)));
  }

  if (!hasUnpublishedChanges && !canUndo && !task.busy) return undefined;
  const [Icon, label] = canUndo ? [Undo2, "Undo discard"] : [Eraser, "Discard draft"];
  return (
    <>
      <Button variant="ghost" size="sm" title={label} busy={task.busy} onClick={onClick}>
        {!task.busy && <Icon />}
        <span className="md:max-lg:sr-only">{label}</span>
      </Button>
      <Dialog
        open={hasFailed}
        onOpenChange={setFailed}
        title="The draft was not discarded"
        description="It is as you left it."
      >
        <Notice tone="error">{task.error}</Notice>
      </Dialog>
    </>
  );
}
