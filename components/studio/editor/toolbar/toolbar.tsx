import { Redo2, Undo2 } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect } from "react";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { buttonClass } from "@/components/ui/button";

interface Props {
  status?: ReactNode;
  /** Buttons at the far end. */
  children: ReactNode;
}

export function Toolbar({ status, children }: Props): ReactElement {
  const { canEdit } = useWorkbench();
  return (
    <div className="flex shrink-0 flex-wrap items-center gap-2 border-b bg-surface px-4 py-2 sm:px-6">
      {canEdit && <UndoButtons />}
      <div className="min-w-20 grow basis-0">{status}</div>
      {children}
    </div>
  );
}

function UndoButtons(): ReactElement {
  const { edits, canUndo, canRedo } = useWorkbench();

  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const key = event.key.toLowerCase();
      if (!(event.metaKey || event.ctrlKey) || event.altKey || (key !== "z" && key !== "y")) return;
      // Text has the browser's own undo, and the page behind a dialog should keep still.
      const own = "textarea, input[type=text], [role=dialog]:not([data-picker])";
      if ((event.target as Element).closest(own)) return;
      event.preventDefault();
      if (key === "y" || event.shiftKey) edits.redo();
      else edits.undo();
    }
    window.addEventListener("keydown", onKey);
    return () => window.removeEventListener("keydown", onKey);
  }, [edits]);

  const steps = [
    { label: "Undo", Icon: Undo2, can: canUndo, run: edits.undo },
    { label: "Redo", Icon: Redo2, can: canRedo, run: edits.redo },
  ];
  return (
    <div className="-ml-2 flex">
      {steps.map(({ label, Icon, can, run }) => (
        // Not `disabled`, which would drop the keyboard's focus at the last step.
        <button
          key={label}
          type="button"
          aria-label={label}
          aria-disabled={!can}
          title={label}
          onClick={run}
          className={`${buttonClass({ variant: "ghost", size: "icon" })} aria-disabled:pointer-events-none aria-disabled:opacity-40`}
        >
          <Icon />
        </button>
      ))}
    </div>
  );
}
